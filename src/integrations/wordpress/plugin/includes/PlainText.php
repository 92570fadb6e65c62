<?php

declare(strict_types=1);

namespace UnitText;

/** Quantities as typed, for where there is no markup. Stripping the tags would make 103 of 10<sup>3</sup>. */
final class PlainText
{
    private const MARKS = ['sup' => '^', 'sub' => '_', 'br' => ' '];

    public static function register(): void
    {
        add_filter('wp_trim_words', [self::class, 'excerpt'], 10, 4);
    }

    /** Makes an excerpt again, with each quantity as one word, so that it cannot end in the middle of one. */
    public static function excerpt(?string $excerpt, int $length, ?string $more, ?string $original): ?string
    {
        $plain = self::of($original ?? '');
        return $plain === ($original ?? '') ? $excerpt : wp_trim_words($plain, $length, $more);
    }

    /** Takes our tags out of HTML, and leaves the source of each quantity in its place. */
    public static function of(string $html): string
    {
        if (!Build::mayHoldTags($html)) {
            return $html;
        }
        $tokens = Tokenizer::split((string) Repair::markup($html));
        $plain = '';
        for ($index = 0; isset($tokens[$index]); $index++) {
            $token = $tokens[$index];
            $end = $token->opens(...Build::QUANTITY_TAGS) ? Tokenizer::endOf($tokens, $index) : null;
            if ($end !== null) {
                $plain .= self::source($token, array_slice($tokens, $index + 1, $end - $index - 1));
                $index = $end;
            } elseif (!$token->isOurs()) {
                $plain .= $token->html;
            }
        }
        return $plain;
    }

    /** @param list<Token> $content */
    private static function source(Token $tag, array $content): string
    {
        $source = $tag->attribute('value') === ''
            ? implode('', array_map(fn (Token $token): string => self::textOf($token), $content))
            : "{$tag->attribute('value')} {$tag->attribute('unit')}";
        return (string) preg_replace('/[ \t\r\n]+/', "\u{A0}", trim($source));
    }

    private static function textOf(Token $token): string
    {
        if ($token->kind === Token::START) {
            return self::MARKS[$token->name] ?? '';
        }
        return $token->kind === Token::TEXT ? $token->html : '';
    }
}
