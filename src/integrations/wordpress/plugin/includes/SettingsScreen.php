<?php

declare(strict_types=1);

namespace UnitText;

/** Settings → Quantities. */
final class SettingsScreen
{
    private const SLUG = 'unit-text';
    private const CAPABILITY = 'manage_options';

    public static function register(): void
    {
        add_action('admin_menu', [self::class, 'addToMenu']);
        add_filter('plugin_action_links_' . plugin_basename(PLUGIN_FILE), [self::class, 'addLink']);
    }

    public static function addToMenu(): void
    {
        $title = __('Quantities', 'unit-text');
        $hook = add_options_page($title, $title, self::CAPABILITY, self::SLUG, [self::class, 'show']);
        add_action("admin_print_styles-$hook", function (): void {
            Editors::enqueueStyles();
            Editors::enqueueScript('settings-screen', []);
        });
    }

    /**
     * @param array<string> $links
     * @return array<string>
     */
    public static function addLink(array $links): array
    {
        if (current_user_can(self::CAPABILITY)) {
            $url = admin_url('options-general.php?page=' . self::SLUG);
            $links[] = sprintf('<a href="%s">%s</a>', esc_url($url), esc_html__('Settings', 'unit-text'));
        }
        return $links;
    }

    public static function show(): void
    {
        $common = array_intersect_key(Build::settings(), self::commonTitles());
        $others = array_diff_key(Build::settings(), $common);
        $hasOthers = array_intersect_key(Defaults::settings(), $others) !== [] || Defaults::declarations() !== '';
        ?>
        <div class="wrap">
            <h1><?php echo esc_html(get_admin_page_title()); ?></h1>
            <p><?php esc_html_e('These hold for every quantity that does not set its own.', 'unit-text'); ?></p>
            <form id="unit-text-settings" method="post" action="options.php">
                <?php settings_fields(Defaults::OPTION); ?>
                <div class="unit-text-trial">
                    <label for="unit-text-sample"><?php esc_html_e('Try a quantity', 'unit-text'); ?></label>
                    <input id="unit-text-sample" type="text" class="regular-text" value="1250.5 kilometers per hour">
                </div>
                <?php self::showTable($common); ?>
                <details <?php echo $hasOthers ? 'open' : ''; ?>>
                    <summary><?php esc_html_e('More settings', 'unit-text'); ?></summary>
                    <?php self::showTable($others); ?>
                    <?php self::showDeclarations(); ?>
                </details>
                <?php submit_button(); ?>
            </form>
        </div>
        <?php
    }

    /** @return array<string, string> What most sites come here for. The other settings are folded away. */
    private static function commonTitles(): array
    {
        return [
            'method' => __('Number format', 'unit-text'),
            'source-lang' => __('Language that authors write in', 'unit-text'),
            'form' => __('Form of units', 'unit-text'),
            'system' => __('Convert to', 'unit-text'),
            'conversion' => __('Place of the conversion', 'unit-text'),
        ];
    }

    /** @param array<string, array{description: string, choices: array<string>}> $settings */
    private static function showTable(array $settings): void
    {
        echo '<table class="form-table" role="presentation">';
        foreach ($settings as $name => $setting) {
            printf(
                '<tr><th scope="row"><label for="unit-text-%1$s">%2$s</label></th>'
                    . '<td>%3$s<p class="description" id="unit-text-%1$s-help">%4$s</p></td></tr>',
                esc_attr($name),
                esc_html(self::commonTitles()[$name] ?? ucfirst(str_replace('-', ' ', $name))),
                self::control($name, $setting['choices']),
                preg_replace('/`([^`]+)`/', '<code>$1</code>', esc_html($setting['description'])),
            );
        }
        echo '</table>';
    }

    /** @param array<string> $choices */
    private static function control(string $name, array $choices): string
    {
        $value = Defaults::settings()[$name] ?? '';
        $attributes = sprintf(
            'id="unit-text-%1$s" name="%2$s[settings][%1$s]" data-setting="%1$s"'
                . ' aria-describedby="unit-text-%1$s-help"',
            esc_attr($name),
            esc_attr(Defaults::OPTION),
        );
        if ($choices === []) {
            return sprintf('<input type="text" %s value="%s">', $attributes, esc_attr($value));
        }
        $options = sprintf('<option value="">%s</option>', esc_html__('— Not set —', 'unit-text'));
        foreach ($choices as $choice => $title) {
            $selected = selected($value, $choice, false);
            $options .= sprintf('<option value="%s"%s>%s</option>', esc_attr($choice), $selected, esc_html($title));
        }
        return "<select $attributes>$options</select>";
    }

    private static function showDeclarations(): void
    {
        printf(
            '<h2><label for="unit-text-declarations">%s</label></h2>'
                . '<textarea id="unit-text-declarations" name="%s[declarations]" class="large-text code" rows="6"'
                . ' placeholder="%s">%s</textarea>',
            esc_html__('Presets, labels and registrations', 'unit-text'),
            esc_attr(Defaults::OPTION),
            esc_attr('<units-labels liter="L"></units-labels>'),
            esc_textarea(Defaults::declarations()),
        );
    }
}
