<?php

declare(strict_types=1);

namespace UnitText;

/**
 * Adds the script, its packs and the site's defaults to the pages that hold our elements.
 *
 * Only a blocking script in the head shifts nothing, and a classic theme prints its head before anyone knows what
 * its widgets, shortcodes and templates will hold. So the finished page is read.
 */
final class Page
{
    /** What other code has flushed before the page was whole. */
    private static string $flushed = '';

    public static function register(): void
    {
        add_filter('template_include', [self::class, 'startBuffer'], PHP_INT_MAX);
    }

    public static function startBuffer(?string $template): ?string
    {
        ob_start([self::class, 'receive']);
        return $template;
    }

    public static function receive(string $output, int $phase): string
    {
        $isDiscarded = ($phase & PHP_OUTPUT_HANDLER_CLEAN) !== 0;
        self::$flushed .= $isDiscarded ? '' : $output;
        if (($phase & PHP_OUTPUT_HANDLER_FINAL) === 0) {
            return '';
        }
        [$html, self::$flushed] = [self::$flushed, ''];
        return self::complete($html);
    }

    private static function complete(string $html): string
    {
        $tokens = Build::mayHoldTags($html) ? Tokenizer::split($html) : [];
        $hasElements = array_filter($tokens, fn (Token $token): bool => $token->isOurs()) !== [];

        /**
         * Filters whether this page gets the script. Return true where quantities arrive after the page has loaded.
         *
         * @param bool $hasElements Whether the page holds any of the elements.
         */
        if (!apply_filters('unit_text_needs_script', $hasElements)) {
            return $html;
        }
        return self::withScript($tokens === [] ? Tokenizer::split($html) : $tokens);
    }

    /** @param list<Token> $tokens */
    private static function withScript(array $tokens): string
    {
        $headEnd = current(array_filter($tokens, fn (Token $token): bool => $token->closes('head')));
        $bodyStart = current(array_filter($tokens, fn (Token $token): bool => $token->opens('body')));
        // A template may give something other than a page.
        if ($headEnd === false || $bodyStart === false) {
            return Tokenizer::join($tokens);
        }
        $defaults = Defaults::markup();
        // Before the packs are chosen, since the defaults may name a language.
        $bodyIndex = (int) array_search($bodyStart, $tokens, true);
        array_splice($tokens, $bodyIndex + 1, 0, Tokenizer::split($defaults));

        $scripts = '';
        foreach ([...Languages::packsFor($tokens), 'unit-text.js'] as $path) {
            $scripts .= wp_get_script_tag(['src' => Build::url($path)]);
        }
        $headEnd->html = $scripts . $headEnd->html;
        return Tokenizer::join($tokens);
    }
}
