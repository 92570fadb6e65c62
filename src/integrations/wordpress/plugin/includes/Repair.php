<?php

declare(strict_types=1);

namespace UnitText;

/**
 * Rewrites the ways of writing a quantity that WordPress would lose, before it is filtered, shown or edited:
 * a source in `value` alone, a tag that is never closed, and a bare `<` or `>`. It also mends `to="none"`.
 */
final class Repair
{
    private const TEXT_FILTERS = [
        'pre_kses',
        'the_content',
        'get_the_excerpt',
        'widget_text_content',
        'widget_block_content',
        'content_edit_pre',
    ];

    public static function register(): void
    {
        foreach (self::TEXT_FILTERS as $filter) {
            // After blocks are rendered, and before kses, wptexturize and wpautop.
            add_filter($filter, [self::class, 'markup'], 9);
        }
        add_action('rest_api_init', [self::class, 'registerForBlockEditor']);
        // wptexturize would make a dash of the raised sign `--`.
        add_filter('no_texturize_tags', fn (array $tags): array => array_merge($tags, Build::QUANTITY_TAGS));
    }

    public static function registerForBlockEditor(): void
    {
        foreach (get_post_types(['show_in_rest' => true]) as $type) {
            add_filter("rest_prepare_$type", [self::class, 'response']);
        }
    }

    /** Other plugins may have put an error in the response's place. */
    public static function response(object $response): object
    {
        $data = $response instanceof \WP_REST_Response ? $response->data : null;
        if (is_array($data) && is_string($data['content']['raw'] ?? null)) {
            $response->data['content']['raw'] = self::markup($data['content']['raw']);
        }
        return $response;
    }

    public static function markup(?string $html): ?string
    {
        if ($html === null || !Build::mayHoldTags($html)) {
            return $html;
        }
        $tokens = Tokenizer::split($html);
        foreach ($tokens as $index => $token) {
            if ($token->opens('unit-text') && $token->attribute('unit') !== '') {
                self::numberWithUnit($tokens, $index);
            } elseif ($token->opens(...Build::QUANTITY_TAGS)) {
                self::quantity($tokens, $index);
            } elseif ($token->kind === Token::START && $token->isOurs()) {
                self::otherElement($tokens, $index);
            }
        }
        return self::moveSpacesOut(Tokenizer::join($tokens));
    }

    /** @param list<Token> $tokens */
    private static function quantity(array $tokens, int $start): void
    {
        $tag = $tokens[$start];
        $end = Tokenizer::endOf($tokens, $start);
        $content = $end === null ? [] : array_slice($tokens, $start + 1, $end - $start - 1);
        foreach ($content as $token) {
            if ($token->kind === Token::TEXT) {
                $token->html = Token::escapeAngles($token->html);
            }
        }

        self::unconverted($tag);
        $attributes = $tag->attributes();
        $value = Token::escapeAngles($tag->attribute('value'));
        $text = trim(Tokenizer::join($content));
        if ($value === '' || ($text !== '' && $text !== $value)) {
            self::escapeAttributes($tag);
            return;
        }
        // A `value` that stayed would win over whatever the author made of the text.
        unset($attributes['value']);
        $tag->html = Token::startTag($tag->name, $attributes);
        if ($text === '') {
            $tag->html .= $end === null ? "$value</{$tag->name}>" : $value;
        }
    }

    /**
     * Its number stays a `value`, which no language's marks change. Its text gets the unit too, for feeds.
     *
     * @param list<Token> $tokens
     */
    private static function numberWithUnit(array $tokens, int $start): void
    {
        $tag = $tokens[$start];
        $end = Tokenizer::endOf($tokens, $start);
        $content = $end === null ? [] : array_slice($tokens, $start + 1, $end - $start - 1);
        $text = trim(Tokenizer::join($content));
        $value = $tag->attribute('value') === '' ? $text : $tag->attribute('value');
        if (!is_numeric($value) || !in_array($text, ['', $value], true)) {
            self::escapeAttributes($tag);
            return;
        }
        foreach ($content as $token) {
            $token->html = '';
        }
        $source = Token::escapeAngles("$value {$tag->attribute('unit')}");
        $tag->html = Token::startTag($tag->name, array_merge($tag->attributes(), compact('value')));
        $tag->html .= $end === null ? "$source</$tag->name>" : $source;
    }

    /** Posts hold the `none` that authors have typed after “Convert to”, which is a system and no unit. */
    private static function unconverted(Token $tag): void
    {
        if (strtolower($tag->attribute('to')) === 'none') {
            $others = array_diff_key($tag->attributes(), ['to' => true]);
            $tag->html = Token::startTag($tag->name, array_merge($others, ['system' => 'none']));
        }
    }

    /** @param list<Token> $tokens */
    private static function otherElement(array $tokens, int $start): void
    {
        $tag = $tokens[$start];
        // Configs nest, so only one that says so is known to be empty.
        $isOpen = $tag->opens(...Build::CONFIG_TAGS)
            ? substr($tag->html, -2) === '/>'
            : Tokenizer::endOf($tokens, $start) === null;
        if ($isOpen) {
            $tag->html = Token::startTag($tag->name, $tag->attributes()) . "</{$tag->name}>";
        } else {
            self::escapeAttributes($tag);
        }
    }

    /** WordPress takes the first `>` for the end of a tag, even inside quotes. */
    private static function escapeAttributes(Token $tag): void
    {
        if (strpbrk(substr($tag->html, 1, -1), '<>') !== false) {
            $tag->html = Token::startTag($tag->name, $tag->attributes());
        }
    }

    /** A quantity shows no space at its ends, so one that was marked with it would join it to the next word. */
    private static function moveSpacesOut(string $html): string
    {
        $name = '(?:' . implode('|', Build::QUANTITY_TAGS) . ')';
        $space = '((?: |&nbsp;|\xC2\xA0){1,4})';
        $letter = '\w\x80-\xFF';
        $patterns = ["~(?<=[$letter),.:;])(<$name(?: [^<>]*+)?>)$space~i", "~$space(</$name>)(?=[$letter(])~i"];
        return preg_replace($patterns, '$2$1', $html) ?? $html;
    }
}
