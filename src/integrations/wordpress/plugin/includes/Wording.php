<?php

declare(strict_types=1);

namespace UnitText;

/** What the settings screen and the editors say. A setting with no words here is shown under the elements' own. */
final class Wording
{
    public static function title(string $name): string
    {
        return self::common()[$name]['title'] ?? self::others()[$name]['title'] ?? self::inWords($name);
    }

    /** With code between backticks. */
    public static function help(string $name): string
    {
        return self::common()[$name]['help'] ?? Build::settings()[$name]['description'];
    }

    /** @return array<string> The title of each value, with an example where the build has made one. */
    public static function choices(string $name): array
    {
        $words = self::common()[$name]['choices'] ?? self::others()[$name]['choices'] ?? [];
        $titles = [];
        foreach (Build::settings()[$name]['choices'] as $value => $example) {
            $title = $words[$value] ?? self::inWords((string) $value);
            $titles[$value] = $example === '' ? $title : "$title: $example";
        }
        return $titles;
    }

    /**
     * What most sites come for, in the order of the screen. The empty choice is that of an unset value.
     *
     * @return array<string, array{title: string, help: string, choices?: array<string>}>
     */
    public static function common(): array
    {
        return [
            'source-lang' => [
                'title' => __('Authors write in', 'unit-text'),
                'help' => __('This decides what 1.500 means, and how large a cup or a pint is.', 'unit-text'),
            ],
            'subject' => [
                'title' => __('The site is about', 'unit-text'),
                'help' => __('In cooking, 350F is a temperature and 1 T a spoon. A post can differ.', 'unit-text'),
                'choices' => [
                    '' => __('Nothing in particular', 'unit-text'),
                    'everyday' => __('Everyday life', 'unit-text'),
                    'outdoors' => __('The outdoors', 'unit-text'),
                    'cooking' => __('Cooking', 'unit-text'),
                    'weather' => __('Weather', 'unit-text'),
                    'building' => __('Building', 'unit-text'),
                    'medicine' => __('Medicine', 'unit-text'),
                    'science' => __('Science', 'unit-text'),
                ],
            ],
            'system' => [
                'title' => __('Convert to', 'unit-text'),
                'help' => __('With the block “Units switch”, the reader’s choice takes its place.', 'unit-text'),
                'choices' => [
                    '' => __('Only what an author asks for', 'unit-text'),
                    'metric' => __('Metric units', 'unit-text'),
                    'us' => __('US units', 'unit-text'),
                    'uk' => __('Metric units, but miles', 'unit-text'),
                    'other' => __('Whichever of metric and US was not written', 'unit-text'),
                    'reader' => __('Each reader’s own units', 'unit-text'),
                    'none' => __('Nothing at all', 'unit-text'),
                ],
            ],
            'conversion' => [
                'title' => __('Show a conversion', 'unit-text'),
                'help' => '',
                'choices' => [
                    '' => __('Not set: 5 km (3.1 mi)', 'unit-text'),
                    'after' => __('After what was written', 'unit-text'),
                    'before' => __('Before it', 'unit-text'),
                    'only' => __('In its place', 'unit-text'),
                ],
            ],
            'form' => [
                'title' => __('Show units', 'unit-text'),
                'help' => __('Quantities that are found, and not marked, keep the author’s words.', 'unit-text'),
                'choices' => [
                    '' => __('Not set: 90 km/h', 'unit-text'),
                    'symbol' => __('As symbols', 'unit-text'),
                    'long' => __('Spelled out', 'unit-text'),
                    'typed' => __('In the author’s words', 'unit-text'),
                ],
            ],
            'method' => [
                'title' => __('Show numbers', 'unit-text'),
                'help' => '',
                'choices' => [
                    '' => __('Not set: as the author wrote them', 'unit-text'),
                    '0' => __('With the author’s marks', 'unit-text'),
                    '1' => __('Decimal comma', 'unit-text'),
                    '2' => __('Decimal point', 'unit-text'),
                    '3' => __('Decimal comma, narrow gaps', 'unit-text'),
                    '4' => __('Decimal point, narrow gaps', 'unit-text'),
                    '5' => __('Decimal comma, wide gaps', 'unit-text'),
                    '6' => __('Decimal point, wide gaps', 'unit-text'),
                    'locale' => __('As the page’s language writes them', 'unit-text'),
                ],
            ],
        ];
    }

    /** @return array<string, string> The `words` of editor/site.ts. */
    public static function forEditors(): array
    {
        return [
            'quantity' => __('Quantity', 'unit-text'),
            'quantities' => __('Quantities', 'unit-text'),
            'convertTo' => __('Convert to', 'unit-text'),
            'via' => __('Using', 'unit-text'),
            'keepUnit' => __('Do not convert', 'unit-text'),
            'leave' => __('Leave as written', 'unit-text'),
            'subject' => __('Subject', 'unit-text'),
            'subjectHelp' => __('In cooking, 350F is a temperature, and milliliters become spoons.', 'unit-text'),
            'switchTitle' => __('Units switch', 'unit-text'),
            'switchHelp' => __('Lets readers see the quantities in metric or US units.', 'unit-text'),
            'switchChoices' => __('Choices', 'unit-text'),
            'switchWording' => __('Your own words', 'unit-text'),
            'noPreview' => __('The preview did not load. The quantity is saved all the same.', 'unit-text'),
            /* translators: %s: the source of a quantity */
            'valueWins' => __('Readers see “%s”, and not this text. To use the text, mark it again.', 'unit-text'),
            'invalidSelector' => __('This is not a list of CSS selectors, such as .my-card, #specs.', 'unit-text'),
            'ruleNeedsWords' => __('Give the words that the rule holds beside.', 'unit-text'),
            'ruleNeedsEffect' => __('Fill in “Convert to” or “Using”, or choose another action.', 'unit-text'),
            'useSymbol' => __('Write a symbol such as kg, or press Quantity to leave it as text.', 'unit-text'),
            'writePlainNumber' => __('Write the number so that it has one reading, as 1500 or 1.5 has.', 'unit-text'),
            'chooseSubject' => __('Or choose the post’s subject, under Quantities in the sidebar.', 'unit-text'),
            'giveUnit' => __('To convert it, give the unit after “Convert to”.', 'unit-text'),
            'giveFact' => __('Or give a fact that links the two under “Using”.', 'unit-text'),
            'sayIfChange' => __('For a change, write Δ before it. Or write “to” before a temperature.', 'unit-text'),
            'removeFormatting' => __('Take the formatting out of the quantity.', 'unit-text'),
        ];
    }

    /** @return array<string, array{title: string, choices?: array<string>}> Where the elements' words are jargon. */
    private static function others(): array
    {
        return [
            'order' => [
                'title' => __('Authors’ marks', 'unit-text'),
                'choices' => ['normal' => '1,234.5', 'reverse' => '1.234,5'],
            ],
            'language' => ['title' => __('Set of labels', 'unit-text')],
            'alternative' => ['title' => __('Typeset as', 'unit-text')],
            'places' => ['title' => __('Decimal places', 'unit-text')],
            'figures' => ['title' => __('Significant figures', 'unit-text')],
            'pad' => ['title' => __('Added zeros', 'unit-text')],
            'rounding' => [
                'title' => __('Rounding', 'unit-text'),
                'choices' => [
                    'half-away' => __('A half away from zero', 'unit-text'),
                    'half-even' => __('A half to the even digit', 'unit-text'),
                    'ceil' => __('Up', 'unit-text'),
                    'floor' => __('Down', 'unit-text'),
                    'trunc' => __('Towards zero', 'unit-text'),
                ],
            ],
            'group' => ['title' => __('Groups of digits', 'unit-text')],
            'per' => ['title' => __('Quotients', 'unit-text')],
            'percent' => ['title' => __('Percent signs', 'unit-text')],
            'range-unit' => ['title' => __('Unit of a range', 'unit-text')],
            'to' => ['title' => __('Convert to these units', 'unit-text')],
            'step' => ['title' => __('Round conversions to', 'unit-text')],
            'via' => ['title' => __('Convert using', 'unit-text')],
        ];
    }

    private static function inWords(string $name): string
    {
        return ucfirst(str_replace('-', ' ', $name));
    }
}
