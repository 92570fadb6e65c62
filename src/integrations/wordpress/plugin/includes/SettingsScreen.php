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
        $start = [SourceLanguage::SETTING => SourceLanguage::ofSite()];
        $settings = Defaults::areStored() ? Defaults::settings() : $start;
        $others = array_diff_key(Build::settings(), Wording::common());
        $hasOthers = array_intersect_key($settings, $others) !== [] || Defaults::declarations() !== '';
        ?>
        <div class="wrap">
            <h1><?php echo esc_html(get_admin_page_title()); ?></h1>
            <form id="unit-text-settings" method="post" action="options.php">
                <?php settings_fields(Defaults::OPTION); ?>
                <div class="unit-text-trial">
                    <label for="unit-text-sample"><?php esc_html_e('Try a quantity', 'unit-text'); ?></label>
                    <input id="unit-text-sample" type="text" class="regular-text" value="1250.5 kilometers per hour">
                </div>
                <table class="form-table" role="presentation">
                    <?php self::showFinding(); ?>
                    <?php self::showRows(array_keys(Wording::common()), $settings); ?>
                    <?php self::showRules(); ?>
                    <?php self::showSelectors(); ?>
                </table>
                <details <?php echo $hasOthers ? 'open' : ''; ?>>
                    <summary><?php esc_html_e('More settings', 'unit-text'); ?></summary>
                    <table class="form-table" role="presentation">
                        <?php self::showRows(array_keys($others), $settings); ?>
                        <?php self::showDeclarations(); ?>
                    </table>
                </details>
                <?php submit_button(); ?>
            </form>
        </div>
        <?php
    }

    /** @param array<string> $titles By value. One that is chosen but not among them is shown as it is. */
    public static function options(array $titles, string $chosen): string
    {
        $html = '';
        foreach ($titles + [$chosen => $chosen] as $value => $title) {
            $selected = selected($chosen, $value, false);
            $html .= sprintf('<option value="%s"%s>%s</option>', esc_attr($value), $selected, esc_html($title));
        }
        return $html;
    }

    private static function showFinding(): void
    {
        $control = sprintf(
            '<label><input type="checkbox" %s value="1"%s> %s</label>',
            self::attributes('find', '[find]'),
            checked(Defaults::finds(), true, false),
            esc_html__('In posts, pages, recipe cards and products, with no need to mark them', 'unit-text'),
        );
        $help = __('They are found as a post is displayed. Nothing in the post is changed.', 'unit-text');
        self::showRow('find', __('Find quantities', 'unit-text'), $control, $help);
    }

    private static function showRules(): void
    {
        $help = __('A rule holds for a quantity that has one of its words beside it, or in its label.', 'unit-text');
        self::showRow('rules', __('Rules', 'unit-text'), RulesTable::html(), $help);
    }

    private static function showSelectors(): void
    {
        $rows = [
            'for' => [
                'title' => __('Also find in', 'unit-text'),
                'help' => __('CSS selectors, with commas between them: `.my-card, .comment-content`', 'unit-text'),
            ],
            'except' => [
                'title' => __('Never find in', 'unit-text'),
                'help' => __('CSS selectors of what to leave as written: `blockquote, .price-list`', 'unit-text'),
            ],
        ];
        foreach ($rows as $name => ['title' => $title, 'help' => $help]) {
            $control = sprintf(
                '<input type="text" %s class="regular-text code" data-selector value="%s">',
                self::attributes($name, "[$name]"),
                esc_attr(Defaults::selector($name)),
            );
            self::showRow($name, $title, $control, $help);
        }
    }

    /**
     * @param list<string> $names
     * @param array<string, string> $settings
     */
    private static function showRows(array $names, array $settings): void
    {
        foreach ($names as $name) {
            $value = $settings[$name] ?? '';
            $attributes = self::attributes($name, "[settings][$name]") . sprintf(' data-setting="%s"', esc_attr($name));
            $choices = self::choicesOf($name);
            $control = $choices === []
                ? sprintf('<input type="text" %s value="%s">', $attributes, esc_attr($value))
                : "<select $attributes>" . self::options($choices, $value) . '</select>';
            self::showRow($name, Wording::title($name), $control, Wording::help($name));
        }
    }

    /** @return array<string> With that of an unset value first. None where a value is typed. */
    private static function choicesOf(string $name): array
    {
        if ($name === SourceLanguage::SETTING) {
            return SourceLanguage::choices();
        }
        $choices = Wording::choices($name);
        $unset = Wording::common()[$name]['choices'][''] ?? __('Not set', 'unit-text');
        return $choices === [] ? [] : ['' => $unset] + $choices;
    }

    private static function showDeclarations(): void
    {
        $control = sprintf(
            '<textarea %s class="large-text code" rows="6" placeholder="%s">%s</textarea>',
            self::attributes('declarations', '[declarations]'),
            esc_attr('<units-labels liter="L"></units-labels>'),
            esc_textarea(Defaults::declarations()),
        );
        $help = __('To add a unit: `<units-register keywords="stick" equals="113 g"></units-register>`', 'unit-text');
        self::showRow('declarations', __('Presets, labels and registrations', 'unit-text'), $control, $help);
    }

    private static function attributes(string $name, string $key): string
    {
        return sprintf(
            'id="unit-text-%1$s" name="%2$s" aria-describedby="unit-text-%1$s-problem unit-text-%1$s-help"',
            esc_attr($name),
            esc_attr(Defaults::OPTION . $key),
        );
    }

    private static function showRow(string $name, string $title, string $control, string $help): void
    {
        printf(
            '<tr><th scope="row"><label for="unit-text-%1$s">%2$s</label></th><td>%3$s'
                . '<p class="unit-text-problem" id="unit-text-%1$s-problem"></p>'
                . '<p class="description" id="unit-text-%1$s-help">%4$s</p></td></tr>',
            esc_attr($name),
            esc_html($title),
            $control,
            preg_replace('/`([^`]+)`/', '<code>$1</code>', esc_html($help)),
        );
    }
}
