<?php

declare(strict_types=1);

namespace UnitText;

/**
 * Enqueues the script and its packs on the pages that need them, and prints the site's defaults there.
 *
 * Only a blocking script in the head shifts nothing, so what is known by then is served there. A classic theme's
 * shortcodes, widgets and templates are not, and get their script at the end of the page.
 */
final class Page
{
    /** The posts and blocks that may need the script, and are known before they are printed. */
    private static string $foreseen = '';
    private static bool $hasScript = false;
    private static bool $hasSwitch = false;
    private static bool $hasDefaults = false;

    public static function register(): void
    {
        // Before any plugin can print a page of its own, and exit.
        add_action('template_redirect', [self::class, 'start'], PHP_INT_MIN);
        // WP Recipe Maker prints its print view sooner still, and with hooks of its own.
        add_action('wprm_print_head', [self::class, 'start']);
        add_action('wprm_print_footer', [self::class, 'serveRest']);
        // So does WP Delicious that of its block, with no hooks at all.
        if (strpos($_SERVER['REQUEST_URI'] ?? '', 'delrecipes_block_print') !== false) {
            add_action('init', [self::class, 'start'], 0);
        }
    }

    public static function start(): void
    {
        if (!Output::isHeard()) {
            Output::listen();
        }
        // A block theme renders all of the page before its head.
        add_filter('render_block', [self::class, 'foresee'], PHP_INT_MAX);
        add_action('wp_enqueue_scripts', [self::class, 'serveHead']);
        add_action('wp_head', [self::class, 'endHead'], PHP_INT_MAX);
        add_action('wp_body_open', [self::class, 'printDefaults']);
        add_action('wp_print_footer_scripts', [self::class, 'serveRest'], 0);
        // For what comes after the footer, or has none. WordPress ends the buffers just after this.
        add_action('shutdown', [self::class, 'serveRest'], 0);
    }

    public static function foresee(?string $html): ?string
    {
        // A post's own blocks come again in the block that shows it, unless it is cut to an excerpt.
        $isEarly = !did_action('wp_enqueue_scripts') && !doing_filter('the_content');
        if ($isEarly && $html !== null && (Build::mayHoldTags($html) || Finding::mayMatchIn($html))) {
            self::$foreseen .= $html;
        }
        return $html;
    }

    public static function serveHead(): void
    {
        // Even under a block theme, a plugin may show a single post in a template of its own.
        foreach (wp_is_block_theme() && !is_singular() ? [] : $GLOBALS['wp_query']->posts ?? [] as $post) {
            self::$foreseen .= Finding::label('<div>' . self::contentOf(get_post($post)) . '</div>', get_post($post));
        }
        self::enqueue(self::$foreseen);
    }

    public static function endHead(): void
    {
        // Some themes end every buffer, to send their head early.
        if (!Output::isHeard() && ob_get_level() === 0) {
            Output::listen();
        }
        // An old theme has no `wp_body_open`, and the defaults must come before what a post declares.
        add_action('loop_start', [self::class, 'printDefaults']);
    }

    public static function serveRest(): void
    {
        $page = Output::page();
        $isPastFooter = did_action('wp_footer') && doing_action('shutdown');
        if ($page === null && ($isPastFooter || !did_action('wp_head') || !Output::isHtml())) {
            return;
        }
        // Where the page cannot be heard, a needless script is better than a missing one.
        $handles = self::enqueue($page ?? self::$foreseen, $page === null);
        self::printDefaults();
        wp_scripts()->do_items($handles);
    }

    public static function printDefaults(): void
    {
        if (self::$hasScript && !self::$hasDefaults) {
            self::$hasDefaults = true;
            echo Defaults::markup(), ReaderChoice::markup(self::$hasSwitch), Finding::markup();
        }
    }

    /** @return list<string> The handles of what `$html` needs. */
    private static function enqueue(string $html, bool $mayHaveMore = false): array
    {
        $mayFind = Finding::mayMatchIn($html);
        $tokens = $mayFind || Build::mayHoldTags($html) ? Tokenizer::split($html) : [];
        $hasElements = array_filter($tokens, fn (Token $token): bool => $token->isOurs()) !== [];
        $isNeeded = $hasElements || $mayHaveMore || $mayFind || Finding::mayMatchAnywhere();

        /**
         * Filters whether this page gets the script. It is asked for the head, and again at the end of the page.
         *
         * @param bool $isNeeded Whether the page is known to hold any of the elements, or a place to find in.
         */
        if (!apply_filters('unit_text_needs_script', $isNeeded)) {
            return [];
        }
        self::$hasScript = true;
        self::$hasSwitch = array_filter($tokens, fn (Token $token): bool => $token->opens('units-switch')) !== [];
        $paths = self::scriptsFor($tokens);
        foreach ($paths as $handle => $path) {
            wp_enqueue_script($handle, plugins_url($path, PLUGIN_FILE), [], Build::revision());
        }
        return array_keys($paths);
    }

    /**
     * @param list<Token> $tokens
     * @return array<string, string> The paths of the packs and then of the script, by their handles.
     */
    private static function scriptsFor(array $tokens): array
    {
        $defaults = Tokenizer::split('<html ' . get_language_attributes() . '>' . Defaults::markup());
        $paths = [];
        foreach (Languages::packsFor([...$defaults, ...$tokens]) as $path) {
            $paths['unit-text-' . basename($path, '.js')] = $path;
        }
        return $paths + ['unit-text' => 'unit-text.min.js'];
    }

    /** A post as it is stored, with its reusable blocks. Rendering it twice would run its shortcodes twice. */
    private static function contentOf(?\WP_Post $post): string
    {
        $html = $post->post_content ?? '';
        preg_match_all('/<!-- wp:block \{[^>]*"ref":(\d+)/', $html, $references);
        foreach ($references[1] as $id) {
            $html .= get_post((int) $id)->post_content ?? '';
        }
        return $html;
    }
}
