<?php

declare(strict_types=1);

namespace UnitText;

/** Puts the reader's units in the place of the site's: beside a switch, and on any page once the reader has chosen. */
final class ReaderChoice
{
    /** Only the browser knows whether there is a choice, so page/reader-choice.ts defines this. */
    public const TAG = 'units-choice';

    /** With a switch that is known beforehand, no quantity is drawn twice. */
    public static function markup(bool $hasSwitch): string
    {
        return sprintf('<%1$s hidden%2$s></%1$s>', self::TAG, $hasSwitch ? ' has-switch' : '');
    }
}
