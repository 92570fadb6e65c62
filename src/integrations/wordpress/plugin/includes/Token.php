<?php

declare(strict_types=1);

namespace UnitText;

/** A piece of HTML, with the bytes that it was read from. */
final class Token
{
    public const TEXT = 'text';
    public const START = 'start';
    public const END = 'end';
    /** A comment, or the inside of a script or the like. */
    public const OPAQUE = 'opaque';

    private const ATTRIBUTE = '~([^\s/=]++)(?:\s*+=\s*+(?|"([^"]*+)"|\'([^\']*+)\'|(\S*+)))?~';

    public string $kind;
    public string $html;
    /** A tag's name, in lower case. */
    public string $name;

    public function __construct(string $kind, string $html, string $name = '')
    {
        $this->kind = $kind;
        $this->html = $html;
        $this->name = strtolower($name);
    }

    public function opens(string ...$names): bool
    {
        return $this->kind === self::START && in_array($this->name, $names, true);
    }

    public function closes(string ...$names): bool
    {
        return $this->kind === self::END && in_array($this->name, $names, true);
    }

    public function isOurs(): bool
    {
        return isset(Build::tags()[$this->name]);
    }

    /** @return array<string, string> The values are HTML: their character references stay. */
    public function attributes(): array
    {
        $list = substr($this->html, strlen("<{$this->name}"), -1);
        preg_match_all(self::ATTRIBUTE, $list, $matches, PREG_SET_ORDER);
        $attributes = [];
        foreach ($matches as $match) {
            $attributes[strtolower($match[1])] ??= $match[2] ?? '';
        }
        return $attributes;
    }

    /** An attribute that is missing counts as empty, as it does for the elements. */
    public function attribute(string $name): string
    {
        return $this->attributes()[$name] ?? '';
    }

    /** @param array<string, string> $attributes Values as `attributes()` gives them. */
    public static function startTag(string $name, array $attributes): string
    {
        $html = "<$name";
        foreach ($attributes as $attribute => $value) {
            $html .= sprintf(' %s="%s"', $attribute, str_replace('"', '&quot;', self::escapeAngles($value)));
        }
        return "$html>";
    }

    public static function escapeAngles(string $html): string
    {
        return strtr($html, ['<' => '&lt;', '>' => '&gt;']);
    }
}
