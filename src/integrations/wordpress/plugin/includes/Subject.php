<?php

declare(strict_types=1);

namespace UnitText;

/** What a post is about. It is stored beside the post, and given to its quantities as they are displayed. */
final class Subject
{
    private const META_KEY = '_unit_text_subject';
    private const FIELD = 'unit_text_subject';

    public static function register(): void
    {
        add_action('rest_api_init', [self::class, 'addField']);
        add_action('add_meta_boxes', [self::class, 'addBox']);
        // WordPress has checked the form's nonce and the user's rights by then.
        add_action('load-post.php', fn () => add_action('post_updated', [self::class, 'saveBox']));
        add_action('load-post.php', fn () => add_filter('preview_post_link', [self::class, 'addToPreview']));
    }

    /** @return array<string, string> The title of each subject, and first of none. */
    public static function choices(): array
    {
        return ['' => __('As the rest of the site', 'unit-text')] + Wording::choices('subject');
    }

    /**
     * WordPress saves nothing of a published post for its preview but the text. So the classic editor gives the
     * subject in the preview's address, and the block editor, whose address we cannot change, in a cookie.
     */
    public static function shownFor(?\WP_Post $post): string
    {
        if ($post === null) {
            return '';
        }
        $isPreview = is_preview() && get_queried_object_id() === $post->ID && current_user_can('edit_post', $post->ID);
        $unsaved = $isPreview ? $_GET[self::FIELD] ?? $_COOKIE[self::FIELD . "_$post->ID"] ?? null : null;
        if (!is_string($unsaved)) {
            return self::of($post->ID);
        }
        return isset(self::choices()[$unsaved]) ? $unsaved : '';
    }

    public static function addToPreview(string $url): string
    {
        $subject = $_POST[self::FIELD] ?? null;
        return is_string($subject) ? add_query_arg(self::FIELD, sanitize_key($subject) ?: 'none', $url) : $url;
    }

    /** Puts the subject on the outermost of our elements, since a config around the post would undo its layout. */
    public static function apply(string $html, \WP_Post $post): string
    {
        $subject = self::shownFor($post);
        if ($subject === '' || !Build::mayHoldTags($html)) {
            return $html;
        }
        $tokens = Tokenizer::split($html);
        for ($index = 0; isset($tokens[$index]); $index++) {
            $tag = $tokens[$index];
            if ($tag->opens('unit-text', ...Build::CONFIG_TAGS)) {
                if ($tag->attribute('subject') === '') {
                    $tag->html = Token::startTag($tag->name, array_merge($tag->attributes(), compact('subject')));
                }
                $index = Tokenizer::matchOf($tokens, $index) ?? $index;
            }
        }
        return Tokenizer::join($tokens);
    }

    /** A field of its own reaches the block editor even where a post type has no custom fields. */
    public static function addField(): void
    {
        register_rest_field(self::postTypes(), self::FIELD, [
            'schema' => ['type' => 'string', 'enum' => array_keys(self::choices()), 'context' => ['edit']],
            'get_callback' => fn (array $post): string => self::of((int) ($post['id'] ?? get_the_ID())),
            'update_callback' => fn (string $subject, \WP_Post $post) => self::store($post->ID, $subject),
        ]);
    }

    /** For the classic editor only. */
    public static function addBox(): void
    {
        $show = function (\WP_Post $post): void {
            $words = Wording::forEditors();
            printf(
                '<p><label for="%1$s">%2$s</label></p><select id="%1$s" name="%1$s" class="widefat">%3$s</select>'
                    . '<p class="description">%4$s</p>',
                self::FIELD,
                esc_html($words['subject']),
                SettingsScreen::options(self::choices(), self::of($post->ID)),
                esc_html($words['subjectHelp']),
            );
        };
        $title = __('Quantities', 'unit-text');
        $classicOnly = ['__back_compat_meta_box' => true];
        add_meta_box('unit-text', $title, $show, self::postTypes(), 'side', 'default', $classicOnly);
    }

    public static function saveBox(int $id): void
    {
        $subject = $_POST[self::FIELD] ?? null;
        if (is_string($subject) && $id === (int) ($_POST['post_ID'] ?? 0) && isset(self::choices()[$subject])) {
            self::store($id, $subject);
        }
    }

    private static function of(int $id): string
    {
        $subject = get_post_meta($id, self::META_KEY, true);
        return is_string($subject) && isset(Build::settings()['subject']['choices'][$subject]) ? $subject : '';
    }

    private static function store(int $id, string $subject): void
    {
        if ($subject === '') {
            delete_post_meta($id, self::META_KEY);
        } else {
            update_post_meta($id, self::META_KEY, $subject);
        }
    }

    /** @return list<string> */
    private static function postTypes(): array
    {
        return array_values(array_filter(get_post_types_by_support('editor'), 'is_post_type_viewable'));
    }
}
