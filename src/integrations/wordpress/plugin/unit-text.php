<?php

/**
 * Plugin Name: Unit Text
 * Description: Typesets quantities. Select “9.81 m/s^2” in the editor and press Quantity.
 * Version: {version}
 * Requires at least: 6.1
 * Requires PHP: 7.4
 * License: MIT
 * Text Domain: unit-text
 * Update URI: false
 */

declare(strict_types=1);

namespace UnitText;

if (!defined('ABSPATH')) {
    exit;
}

const PLUGIN_FILE = __FILE__;

require __DIR__ . '/includes/AllowedHtml.php';
require __DIR__ . '/includes/Build.php';
require __DIR__ . '/includes/Defaults.php';
require __DIR__ . '/includes/Display.php';
require __DIR__ . '/includes/Editors.php';
require __DIR__ . '/includes/Finding.php';
require __DIR__ . '/includes/Languages.php';
require __DIR__ . '/includes/Output.php';
require __DIR__ . '/includes/Page.php';
require __DIR__ . '/includes/PageWide.php';
require __DIR__ . '/includes/Paragraphs.php';
require __DIR__ . '/includes/PlainText.php';
require __DIR__ . '/includes/ReaderChoice.php';
require __DIR__ . '/includes/Repair.php';
require __DIR__ . '/includes/Rules.php';
require __DIR__ . '/includes/RulesTable.php';
require __DIR__ . '/includes/Search.php';
require __DIR__ . '/includes/SettingsScreen.php';
require __DIR__ . '/includes/SourceLanguage.php';
require __DIR__ . '/includes/Subject.php';
require __DIR__ . '/includes/Token.php';
require __DIR__ . '/includes/Tokenizer.php';
require __DIR__ . '/includes/Wording.php';

Repair::register();
AllowedHtml::register();
Paragraphs::register();
PlainText::register();
Display::register();
Page::register();
Search::register();
Editors::register();
Subject::register();
Defaults::register();
SettingsScreen::register();
register_activation_hook(__FILE__, [SourceLanguage::class, 'adoptOnActivation']);
