<?php

declare(strict_types=1);

namespace UnitText;

/** Gives the block editor and the classic one their buttons. */
final class Editors
{
    private const BLOCK_EDITOR_NEEDS = [
        'wp-autop',
        'wp-block-editor',
        'wp-blocks',
        'wp-components',
        'wp-data',
        'wp-element',
        'wp-hooks',
        'wp-plugins',
        'wp-rich-text',
    ];

    private const CLASSIC_BUTTONS = ['unit_text', 'unit_text_leave'];

    public static function register(): void
    {
        add_action('enqueue_block_editor_assets', function (): void {
            self::enqueueScript('block-editor', self::BLOCK_EDITOR_NEEDS);
        });
        // Styles from this hook also reach the frame that newer block editors put the post in.
        add_action('enqueue_block_assets', function (): void {
            if (is_admin()) {
                self::enqueueStyles();
            }
        });
        add_action('wp_enqueue_editor', function (): void {
            self::enqueueStyles();
            self::addTextTabButtons();
        });
        add_filter('mce_external_plugins', [self::class, 'addClassicPlugin']);
        add_filter('mce_buttons', fn (array $buttons): array => [...array_values($buttons), ...self::CLASSIC_BUTTONS]);
        add_filter('tiny_mce_before_init', [self::class, 'configureClassic']);
    }

    public static function enqueueStyles(): void
    {
        wp_enqueue_style('unit-text-editor', plugins_url('editor.css', PLUGIN_FILE), [], Build::revision());
    }

    /** @param list<string> $needs */
    public static function enqueueScript(string $name, array $needs): void
    {
        wp_enqueue_script("unit-text-$name", plugins_url("$name.js", PLUGIN_FILE), $needs, Build::revision(), true);
        wp_add_inline_script("unit-text-$name", 'window.unitTextSite = ' . self::site() . ';', 'before');
    }

    /**
     * @param array<string, string> $plugins
     * @return array<string, string>
     */
    public static function addClassicPlugin(array $plugins): array
    {
        return $plugins + ['unit_text' => Build::url('classic-editor.js')];
    }

    /**
     * @param array<string, mixed> $settings
     * @return array<string, mixed>
     */
    public static function configureClassic(array $settings): array
    {
        // WordPress prints a value in braces as it stands.
        $settings['unit_text_site'] = self::site();
        return $settings;
    }

    private static function addTextTabButtons(): void
    {
        $words = Wording::forEditors();
        $buttons = [['unit_text', $words['quantity'], '<unit-text>', '</unit-text>']];
        if (Defaults::finds()) {
            $start = '<span class="unit-text-left" data-units="skip">';
            $buttons[] = ['unit_text_leave', $words['leave'], $start, '</span>'];
        }
        foreach ($buttons as $button) {
            wp_add_inline_script('quicktags', 'QTags.addButton(...' . wp_json_encode($button, JSON_HEX_TAG) . ');');
        }
    }

    /** JSON for the `Site` of editor/site.ts. */
    private static function site(): string
    {
        return (string) wp_json_encode([
            'lang' => str_replace('_', '-', get_locale()),
            'sourceLang' => SourceLanguage::fallback(),
            'defaults' => Defaults::markup(),
            'finds' => Defaults::finds(),
            'ruleActions' => array_map(fn (array $attributes): object => (object) $attributes, Rules::ACTIONS),
            'tags' => array_keys(Build::tags()),
            'scriptUrl' => Build::url('unit-text.js'),
            'stylesUrl' => Build::url('editor.css'),
            'packUrls' => array_map([Build::class, 'url'], Build::packs()),
            'subjects' => Subject::choices(),
            'switchTexts' => [
                'label' => __('Units', 'unit-text'),
                'none' => __('As written', 'unit-text'),
                'metric' => __('Metric', 'unit-text'),
                'us' => __('US', 'unit-text'),
                'uk' => __('UK', 'unit-text'),
            ],
            'words' => Wording::forEditors(),
        ], JSON_HEX_TAG);
    }
}
