// The post's subject, in the block editor's sidebar.
import type { ReactNode } from 'react';
import { site, wp, type Select } from './block-api.js';

const FIELD = 'unit_text_subject';

const { createElement, useEffect } = wp.element;

/** Nothing where what is edited has no subject, such as a template or a widget. */
export const subjectIn = (select: Select): string | undefined =>
  select('core/editor')?.getEditedPostAttribute(FIELD);

/** Tells the post's preview its subject for as long as the editor is open. Subject.php reads it. */
function shareWithPreview(subject: string): () => void {
  const name = `${FIELD}_${wp.data.select('core/editor')!.getCurrentPostId()}`;
  // PHP would overlook a cookie with no value.
  const share = (): string => (document.cookie = `${name}=${subject || 'none'}; path=/; samesite=lax`);
  const forget = (): string => (document.cookie = `${name}=; path=/; max-age=0`);
  share();
  addEventListener('pageshow', share);
  addEventListener('pagehide', forget);
  return () => {
    removeEventListener('pageshow', share);
    removeEventListener('pagehide', forget);
    forget();
  };
}

function SubjectPanel(): ReactNode {
  const subject = wp.data.useSelect(subjectIn, []);
  useEffect(() => (subject === undefined ? undefined : shareWithPreview(subject)), [subject]);
  // It moved in WordPress 6.6.
  const Panel = wp.editor?.PluginDocumentSettingPanel ?? wp.editPost?.PluginDocumentSettingPanel;
  if (subject === undefined || !Panel) return null;
  const control = createElement(wp.components.SelectControl, {
    label: site.words.subject,
    help: site.words.subjectHelp,
    value: subject,
    options: Object.entries(site.subjects).map(([value, label]) => ({ value, label })),
    onChange: (chosen) => wp.data.dispatch('core/editor').editPost({ [FIELD]: chosen }),
  });
  return createElement(Panel, { name: 'subject', title: site.words.quantities }, control);
}

export function registerSubjectPanel(): void {
  wp.plugins.registerPlugin('unit-text', { render: SubjectPanel, icon: null });
}
