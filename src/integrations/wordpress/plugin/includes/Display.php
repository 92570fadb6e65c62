<?php

declare(strict_types=1);

namespace UnitText;

/** What a post gets on a page, and never in the database, a feed or the REST API. */
final class Display
{
    /** After shortcodes, and after the plugins that add a recipe card or the like. */
    private const PRIORITY = 1000;

    private const CONTENT_BLOCK = 'core/post-content';

    public static function register(): void
    {
        add_action('template_redirect', function (): void {
            add_filter('the_content', [self::class, 'content'], self::PRIORITY);
            add_filter('render_block_' . self::CONTENT_BLOCK, [self::class, 'contentBlock'], self::PRIORITY);
            // Themes apply this filter too, and name the post by its id or not at all.
            $excerpt = fn (?string $html, $post = null): ?string => self::inPost($html, get_post($post));
            add_filter('get_the_excerpt', $excerpt, self::PRIORITY, 2);
        }, PHP_INT_MIN);
    }

    /** @SuppressWarnings(PHPMD.UndefinedVariable) It takes WordPress's static property for a variable. */
    public static function content(?string $html): ?string
    {
        $shown = self::inPost($html, get_post());
        // An excerpt may end in the middle of a quantity.
        $isWhole = $shown !== null && !is_feed() && !doing_filter('get_the_excerpt');
        $isInBlock = (\WP_Block_Supports::$block_to_render['blockName'] ?? '') === self::CONTENT_BLOCK;
        return $isWhole && !$isInBlock ? Finding::label($shown, get_post()) : $shown;
    }

    /** This block puts one element around the post, so the post's own markup needs no labels. */
    public static function contentBlock(?string $html): ?string
    {
        return $html === null || is_feed() ? $html : Finding::label($html, get_post());
    }

    private static function inPost(?string $html, ?\WP_Post $post): ?string
    {
        if ($html === null) {
            return null;
        }
        return PageWide::confine($post === null ? $html : Subject::apply($html, $post), $post);
    }
}
