<?php

declare(strict_types=1);

namespace UnitText;

/** The settings screen's table of rules. Its last row is empty, and editor/rules-table.ts adds more. */
final class RulesTable
{
    public static function html(): string
    {
        $head = '';
        foreach (self::columns() as ['title' => $title]) {
            $head .= sprintf('<th scope="col">%s</th>', esc_html($title));
        }
        $rows = '';
        foreach ([...Defaults::rules(), Rules::BLANK] as $index => $rule) {
            $rows .= self::row($rule, $index);
        }
        return "<table id=\"unit-text-rules\"><thead><tr>$head<td></td></tr></thead><tbody>$rows</tbody></table>";
    }

    /** @return array<string, array{title: string, example?: string}> */
    private static function columns(): array
    {
        $words = Wording::forEditors();
        return [
            'words' => ['title' => __('Beside the words', 'unit-text'), 'example' => 'teff, teff flour'],
            'action' => ['title' => __('Action', 'unit-text')],
            'to' => ['title' => $words['convertTo'], 'example' => 'g'],
            'via' => ['title' => $words['via'], 'example' => '200 g/cup'],
        ];
    }

    /** @param array<string, string> $rule */
    private static function row(array $rule, int $index): string
    {
        $words = Wording::forEditors();
        $actions = ['' => __('Convert', 'unit-text'), 'keep' => $words['keepUnit'], 'skip' => $words['leave']];
        $cells = '';
        foreach (self::columns() as $field => $column) {
            $attributes = sprintf(
                'name="%s" data-field="%s" aria-label="%s"',
                esc_attr(Defaults::OPTION . "[rules][$index][$field]"),
                $field,
                esc_attr($column['title']),
            );
            $text = '<input type="text" %s value="%s" placeholder="%s">';
            $control = isset($column['example'])
                ? sprintf($text, $attributes, esc_attr($rule[$field]), $column['example'])
                : "<select $attributes>" . SettingsScreen::options($actions, $rule[$field]) . '</select>';
            $cells .= "<td>$control</td>";
        }
        $remove = esc_html__('Remove', 'unit-text');
        return "<tr>$cells<td><button type=\"button\" class=\"button-link hide-if-no-js\">$remove</button></td></tr>";
    }
}
