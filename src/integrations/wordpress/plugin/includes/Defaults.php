<?php

declare(strict_types=1);

namespace UnitText;

/** The site's defaults: a value for any of the settings, page-wide elements as markup, rules, and where to find. */
final class Defaults
{
    public const OPTION = 'unit_text_defaults';

    private const DECLARING_TAGS = ['units-config', 'units-labels', 'units-register', 'units-rule'];

    public static function register(): void
    {
        // WordPress's options.php checks the nonce and the capability, and then calls `sanitize`.
        add_action('admin_init', function (): void {
            register_setting(self::OPTION, self::OPTION, [
                'type' => 'array',
                'sanitize_callback' => fn ($given): array => self::sanitize((array) $given),
            ]);
        });
    }

    /** @return array<string, string> By attribute. An older version may have stored a value that is not valid. */
    public static function settings(): array
    {
        return array_intersect_key(self::stored()['settings'] ?? [], Build::settings());
    }

    public static function areStored(): bool
    {
        return self::stored() !== [];
    }

    public static function finds(): bool
    {
        return (self::stored()['find'] ?? false) === true;
    }

    /** @param 'for'|'except' $name Where else to find, or where not to. */
    public static function selector(string $name): string
    {
        return self::stored()[$name] ?? '';
    }

    /** @return list<array<string, string>> */
    public static function rules(): array
    {
        return self::stored()['rules'] ?? [];
    }

    /** As far as PHP can tell. The settings screen asks the elements too, which know units and colours. */
    public static function isValid(string $name, string $value): bool
    {
        ['choices' => $choices, 'pattern' => $pattern] = Build::settings()[$name];
        return $choices === [] ? preg_match("/$pattern/i", $value) === 1 : isset($choices[$value]);
    }

    public static function declarations(): string
    {
        return self::stored()['declarations'] ?? '';
    }

    /** What a page needs before its first quantity. */
    public static function markup(): string
    {
        $isValid = fn (string $value, string $name): bool => self::isValid($name, $value);
        $settings = array_filter(self::settings(), $isValid, ARRAY_FILTER_USE_BOTH)
            + array_filter([SourceLanguage::SETTING => SourceLanguage::fallback()]);
        $attributes = ['name' => 'default'] + array_map('esc_attr', $settings);
        $preset = Token::startTag('units-config', $attributes) . '</units-config>';
        return $preset . self::declarations() . Rules::markup(self::rules());
    }

    public static function warn(string $message): void
    {
        add_settings_error(self::OPTION, 'left-out', esc_html($message), 'warning');
    }

    /**
     * @param array<string, mixed> $given
     * @return array{settings: array<string, string>, declarations: string, find?: true, for?: string,
     *     except?: string, rules?: list<array<string, string>>}
     */
    private static function sanitize(array $given): array
    {
        $declarations = $given['declarations'] ?? '';
        return [
            'settings' => self::sanitizeSettings((array) ($given['settings'] ?? [])),
            'declarations' => is_string($declarations) ? self::sanitizeDeclarations($declarations) : '',
        ] + array_filter([
            'find' => !empty($given['find']),
            'for' => sanitize_text_field($given['for'] ?? ''),
            'except' => sanitize_text_field($given['except'] ?? ''),
            'rules' => Rules::sanitize((array) ($given['rules'] ?? [])),
        ]);
    }

    /**
     * A value that is not valid leaves its setting as it was.
     *
     * @param array<string, mixed> $given
     * @return array<string, string>
     */
    private static function sanitizeSettings(array $given): array
    {
        $settings = [];
        foreach (array_intersect_key($given, Build::settings()) as $name => $typed) {
            $value = sanitize_text_field($typed);
            if ($value !== '' && !self::isValid($name, $value)) {
                /* translators: 1: a value, 2: the title of a setting */
                $message = __('“%1$s” is not valid for “%2$s”, and was not saved.', 'unit-text');
                self::warn(sprintf($message, $value, Wording::title($name)));
                $value = self::settings()[$name] ?? '';
            }
            if ($value !== '' && self::isValid($name, $value)) {
                $settings[$name] = $value;
            }
        }
        return $settings;
    }

    /** Keeps the declaring elements, each closed at once, since they stand before the whole page. */
    private static function sanitizeDeclarations(string $html): string
    {
        AllowedHtml::noteLabels($html);
        $kept = [];
        $dropped = [];
        foreach (Tokenizer::split($html) as $token) {
            if ($token->opens(...self::DECLARING_TAGS)) {
                $attributes = array_intersect_key($token->attributes(), AllowedHtml::tags()[$token->name]);
                $kept[] = Token::startTag($token->name, $attributes) . "</{$token->name}>";
                array_push($dropped, ...array_keys(array_diff_key($token->attributes(), $attributes)));
            } elseif (!$token->closes(...self::DECLARING_TAGS) && trim($token->html) !== '') {
                $dropped[] = trim($token->html);
            }
        }
        if ($dropped !== []) {
            /* translators: %s: pieces of markup */
            $message = __('Only presets, labels, registrations and rules are kept. This was left out: %s', 'unit-text');
            self::warn(sprintf($message, implode(' ', $dropped)));
        }
        return implode("\n", $kept);
    }

    /** @return array<string, mixed> What `sanitize` gave, in this version or an older one. */
    private static function stored(): array
    {
        return (array) get_option(self::OPTION, []);
    }
}
