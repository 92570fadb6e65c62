<?php

declare(strict_types=1);

namespace UnitText;

/** The site's rules. Each is a row of the settings screen's table, and a `<units-rule>` on a page. */
final class Rules
{
    public const BLANK = ['words' => '', 'action' => '', 'to' => '', 'via' => ''];

    /** The attributes of each action. The empty one converts, by the row's `to` and `via`. */
    public const ACTIONS = ['' => [], 'keep' => ['system' => 'none'], 'skip' => ['skip' => '']];

    /**
     * @param array<mixed> $given
     * @return list<array<string, string>>
     */
    public static function sanitize(array $given): array
    {
        $rules = [];
        foreach ($given as $row) {
            $fields = array_intersect_key((array) $row, self::BLANK);
            $rule = array_replace(self::BLANK, array_map('sanitize_text_field', $fields));
            if ($rule['words'] !== '' && isset(self::ACTIONS[$rule['action']])) {
                $rules[] = $rule;
            } elseif ($rule !== self::BLANK) {
                /* translators: %s: what was in a row of the table */
                $message = __('A rule needs words and an action. This one was not saved: %s', 'unit-text');
                Defaults::warn(sprintf($message, implode(' ', array_filter($rule))));
            }
        }
        return $rules;
    }

    /** @param list<array<string, string>> $rules */
    public static function markup(array $rules): string
    {
        $markup = '';
        foreach ($rules as ['words' => $words, 'action' => $action, 'to' => $to, 'via' => $via]) {
            $attributes = compact('words') + (self::ACTIONS[$action] ?: array_filter(compact('to', 'via')));
            $markup .= Token::startTag('units-rule', array_map('esc_attr', $attributes)) . '</units-rule>';
        }
        return $markup;
    }
}
