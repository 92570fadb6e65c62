<?php

declare(strict_types=1);

namespace UnitText;

/**
 * Presets, labels, registrations and rules hold for a whole page, where one post's could change another's quantities.
 * So they count only on their post's own page, and quantities that would get the wrong ones are shown as typed.
 */
final class PageWide
{
    public static function confine(string $html, ?\WP_Post $post): string
    {
        return Build::mayHoldTags($html) && self::wouldMix($html, $post) ? PlainText::of($html) : $html;
    }

    public static function wouldMix(string $html, ?\WP_Post $post): bool
    {
        $owner = is_singular() ? get_queried_object() : null;
        if ($owner instanceof \WP_Post && $post !== null && $owner->ID === $post->ID) {
            return false;
        }
        return self::declares($html . ($post->post_content ?? '') . ($owner->post_content ?? ''));
    }

    private static function declares(string $html): bool
    {
        foreach (Build::mayHoldTags($html) ? Tokenizer::split($html) : [] as $token) {
            // A preset has a name, and a finder with a selector reaches as far.
            $reachesOut = $token->opens(...Build::CONFIG_TAGS)
                && $token->attribute('name') . $token->attribute('for') !== '';
            if ($reachesOut || $token->opens('units-labels', 'units-register', 'units-rule')) {
                return true;
            }
        }
        return false;
    }
}
