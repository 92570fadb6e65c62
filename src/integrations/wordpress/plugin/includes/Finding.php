<?php

declare(strict_types=1);

namespace UnitText;

/** Tells the script, by selectors, where on a page to find quantities. It wraps nothing. */
final class Finding
{
    /** Themes have no one name for what holds a post, so we give it this attribute, with the post's subject. */
    private const POST = 'data-units-post';

    /** Inline markup is not among these, since it may hold only a part of a quantity. */
    private const BLOCK_TAGS = [
        'address', 'article', 'aside', 'blockquote', 'center', 'details', 'div', 'dl', 'fieldset', 'figure', 'footer',
        'form', 'h1', 'h2', 'h3', 'h4', 'h5', 'h6', 'header', 'main', 'nav', 'ol', 'p', 'section', 'table', 'ul',
    ];

    /** These are about cooking on any site. */
    private const RECIPE_CARDS = [
        // WP Recipe Maker, whose shortcodes also show a part of a card alone
        '.wprm-recipe',
        '.wprm-recipe-container',
        '.wprm-recipe-ingredients-container',
        '.wprm-recipe-instructions-container',
        // WP Delicious
        '.dr-summary-holder',
        '.dr-print-outer-wrap',
    ];

    /** What WooCommerce says of a product outside its description, in its templates and in its blocks. */
    private const PRODUCT_DETAILS = [
        '.woocommerce-product-attributes',
        '.woocommerce-product-details__short-description',
        '.woocommerce-variation-description',
        '.single-product .wp-block-post-excerpt',
        '.wp-block-product-specifications-item',
        '.wp-block-woocommerce-product-summary',
        '.wp-block-woocommerce-add-to-cart-with-options-variation-description',
    ];

    private const LEFT_ALONE = [
        // What an author has marked keeps its own form.
        'unit-text:not([data-units])',
        // React owns the text of these.
        '.wp-block-woocommerce-cart',
        '.wp-block-woocommerce-checkout',
    ];

    /** Labels the outermost blocks of `$html` as those of a post. */
    public static function label(string $html, ?\WP_Post $post): string
    {
        if (!Defaults::finds() || PageWide::wouldMix($html, $post)) {
            return $html;
        }
        $label = sprintf(' %s="%s"', self::POST, Subject::shownFor($post));
        $tokens = Tokenizer::split($html);
        for ($index = 0; isset($tokens[$index]); $index++) {
            $tag = $tokens[$index];
            if ($tag->opens(...self::BLOCK_TAGS)) {
                // A post that this one shows may have its own.
                if (!isset($tag->attributes()[self::POST])) {
                    $tag->html = substr_replace($tag->html, $label, strlen("<$tag->name"), 0);
                }
                $index = Tokenizer::matchOf($tokens, $index) ?? $index;
            }
        }
        return Tokenizer::join($tokens);
    }

    /** Whether `$html` has, to judge by the names in it, anything that our own selectors match. */
    public static function mayMatchIn(string $html): bool
    {
        return Defaults::finds() && preg_match(self::namesPattern(), $html) === 1;
    }

    /**
     * @param list<Token> $tokens
     * @return array<int, Token> Those that lie in such a match, by their indexes.
     */
    public static function searchedAmong(array $tokens): array
    {
        $searched = [];
        $names = Defaults::finds() ? preg_grep(self::namesPattern(), array_column($tokens, 'html')) : [];
        foreach (array_keys($names) as $start) {
            if (!isset($searched[$start])) {
                $length = (Tokenizer::matchOf($tokens, $start) ?? $start) - $start + 1;
                $searched += array_slice($tokens, $start, $length, true);
            }
        }
        return $searched;
    }

    /** Whether the site has selectors of its own, of which PHP cannot tell where they match. */
    public static function mayMatchAnywhere(): bool
    {
        return Defaults::finds() && Defaults::selector('for') !== '';
    }

    /** The finders of a page. There is one for every subject, since posts may arrive later. */
    public static function markup(): string
    {
        if (!Defaults::finds()) {
            return '';
        }
        $post = is_singular() ? get_post(get_queried_object_id()) : null;
        $ofPage = Subject::shownFor($post);
        // This reaches the text that stands between a post's blocks.
        $loose = $post !== null && !wp_is_block_theme() ? ['.entry-content'] : [];
        $markup = self::finder(self::anyOf(...$loose, ...self::PRODUCT_DETAILS), $ofPage);
        if (self::mayMatchAnywhere()) {
            $markup .= self::finder(Defaults::selector('for'), $ofPage);
        }
        foreach (array_keys(Subject::choices()) as $subject) {
            $markup .= self::finder(self::anyOf(sprintf('[%s="%s"]', self::POST, $subject)), $subject);
        }
        return $markup . self::finder(self::anyOf(...self::RECIPE_CARDS), 'cooking');
    }

    /** Matches our label, and the first class of each selector. */
    private static function namesPattern(): string
    {
        $firstClass = fn (string $selector): string => explode(' ', ltrim($selector, '.'))[0];
        $classes = implode('|', array_map($firstClass, [...self::RECIPE_CARDS, ...self::PRODUCT_DETAILS]));
        return '/ ' . self::POST . "=| class=[\"'](?:[^\"'<>]* )?(?:$classes)[ \"']/";
    }

    /** A page need have none of these. So that this is not reported, the list also names what every page has. */
    private static function anyOf(string ...$selectors): string
    {
        return implode(', ', [ReaderChoice::TAG, ...array_filter($selectors)]);
    }

    private static function finder(string $for, string $subject): string
    {
        $except = self::anyOf(...[...self::LEFT_ALONE, Defaults::selector('except')]);
        $attributes = array_map('esc_attr', array_filter(compact('for', 'except', 'subject')));
        return Token::startTag('units-find', $attributes) . '</units-find>';
    }
}
