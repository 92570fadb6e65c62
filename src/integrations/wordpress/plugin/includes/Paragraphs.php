<?php

declare(strict_types=1);

namespace UnitText;

/**
 * wpautop takes a `<units-config>` for inline markup, and so ends it with the first paragraph. One that holds
 * several passes through it as a `<div>`.
 */
final class Paragraphs
{
    /** kses lets no author write this attribute, so only our own disguises are restored. */
    private const DISGUISE = '~<(/?)div units-config([^>]*)>~';

    public static function register(): void
    {
        foreach (['the_content', 'widget_text_content'] as $filter) {
            add_filter($filter, [self::class, 'disguise'], 9);
            add_filter($filter, [self::class, 'restore'], 11);
        }
    }

    public static function disguise(?string $html): ?string
    {
        if ($html === null || !Build::mayHoldTags($html)) {
            return $html;
        }
        $tokens = Tokenizer::split($html);
        $starts = [];
        foreach ($tokens as $index => $token) {
            if ($token->opens('units-config')) {
                $starts[] = $index;
            } elseif ($token->closes('units-config') && $starts !== []) {
                self::disguisePair($tokens, array_pop($starts), $index);
            }
        }
        return Tokenizer::join($tokens);
    }

    /** The `<div>` stays around the config, which has no box that a theme could give the width of the text. */
    public static function restore(?string $html): ?string
    {
        if ($html === null) {
            return null;
        }
        $restore = fn (array $tag): string => $tag[1] === '/' ? '</units-config></div>' : "<div><units-config$tag[2]>";
        return preg_replace_callback(self::DISGUISE, $restore, $html) ?? $html;
    }

    /** @param list<Token> $tokens */
    private static function disguisePair(array $tokens, int $start, int $end): void
    {
        $content = Tokenizer::join(array_slice($tokens, $start + 1, $end - $start - 1));
        $isOneParagraph = substr_count(wpautop("before{$content}after"), '<p>') === 1;
        if (!$isOneParagraph) {
            $attributes = substr($tokens[$start]->html, strlen('<units-config'), -1);
            $tokens[$start]->html = "<div units-config$attributes>\n\n";
            $tokens[$end]->html = "\n\n</div units-config>\n\n";
        }
    }
}
