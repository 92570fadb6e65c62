<?php

declare(strict_types=1);

namespace UnitText;

/** Finds the language packs that the quantities of a page need. */
final class Languages
{
    /**
     * @param list<Token> $tokens
     * @return list<string> Paths in the plugin.
     */
    public static function packsFor(array $tokens): array
    {
        $packs = array_map(fn (string $tag): ?string => self::packOf($tag), array_unique(self::tagsIn($tokens)));
        return array_values(array_unique(array_filter($packs)));
    }

    /**
     * The languages on and around our elements, and in the places that are searched. Those of a language menu,
     * say, do not count.
     *
     * @param list<Token> $tokens
     * @return list<string>
     */
    private static function tagsIn(array $tokens): array
    {
        $tags = [];
        // For each tag name, the `lang` of its open elements, from the outermost one that has any.
        $open = [];
        $mayBeQuantities = Finding::searchedAmong($tokens) + array_filter(
            $tokens,
            fn (Token $token): bool => $token->isOurs() && !$token->opens('units-labels'),
        );
        foreach ($tokens as $index => $token) {
            if ($token->kind === Token::END && isset($open[$token->name])) {
                array_pop($open[$token->name]);
                $open = array_filter($open);
            } elseif ($token->kind === Token::START) {
                if (isset($open[$token->name]) || $token->attribute('lang') !== '') {
                    $open[$token->name][] = $token->attribute('lang');
                }
                if (isset($mayBeQuantities[$index])) {
                    $own = [$token->attribute('source-lang'), $token->attribute('language')];
                    array_push($tags, ...$own, ...array_merge(...array_values($open)));
                }
            }
        }
        return $tags;
    }

    /** `de-CH` has no pack of its own, so that of `de` serves it. */
    private static function packOf(string $tag): ?string
    {
        for ($subtags = preg_split('/[-_]/', strtolower(trim($tag))); $subtags !== []; array_pop($subtags)) {
            $pack = Build::packs()[implode('-', $subtags)] ?? null;
            if ($pack !== null) {
                return $pack;
            }
        }
        return null;
    }
}
