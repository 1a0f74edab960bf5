import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { EditorView } from '@codemirror/view';
import { tags } from '@lezer/highlight';

const popup = {
  color: 'var(--text)',
  background: 'var(--raised)',
  border: '1px solid var(--edge)',
  borderRadius: '6px',
  boxShadow: 'var(--shadow)',
};
const underline = (colour: string): Record<string, string> => ({
  backgroundImage: 'none',
  textDecoration: `underline wavy var(--${colour}) 1px`,
  textDecorationSkipInk: 'none',
  textUnderlineOffset: '3px',
});
const control = {
  font: 'inherit',
  color: 'inherit',
  background: 'var(--field)',
  border: '1px solid var(--edge)',
  borderRadius: 'var(--radius)',
};

/** All colours are the page's variables, so one theme serves light and dark. */
export const editorTheme = [
  EditorView.theme({
    '&': { height: '100%', background: 'var(--page)' },
    '&.cm-focused': { outline: 'none' },
    '.cm-scroller': { font: '12.5px/1.6 var(--mono)', fontVariantLigatures: 'none' },
    '.cm-content': { padding: '8px 0' },
    '.cm-cursor': { borderLeftColor: 'var(--text)' },
    '.cm-gutters': { color: 'var(--muted)', background: 'var(--page)', border: 'none' },
    '.cm-activeLine, .cm-activeLineGutter': { background: 'color-mix(in srgb, var(--hover) 45%, transparent)' },
    '.cm-selectionBackground, &.cm-focused > .cm-scroller > .cm-selectionLayer .cm-selectionBackground': {
      background: 'var(--selected)',
    },
    '.cm-selectionMatch, .cm-searchMatch': { background: 'color-mix(in srgb, var(--warning) 22%, transparent)' },
    '.cm-foldPlaceholder': { ...control, color: 'var(--muted)' },
    '.cm-lintRange-error': underline('error'),
    '.cm-lintRange-warning': underline('warning'),
    '.cm-lintRange-info': { backgroundImage: 'none', borderBottom: '1px dotted var(--info)' },
    '.cm-tooltip': { ...popup, font: '13px/1.45 var(--sans)' },
    '.cm-tooltip-hover': { maxWidth: '560px' },
    '.cm-tooltip-section:not(:first-child)': { borderTop: '1px solid var(--line)' },
    '.cm-tooltip.cm-tooltip-autocomplete > ul': { padding: '3px', font: '12.5px/1.6 var(--mono)', maxHeight: '16em' },
    '.cm-tooltip.cm-tooltip-autocomplete > ul > li': { padding: '2px 6px', borderRadius: '4px' },
    '.cm-tooltip-autocomplete ul li[aria-selected]': { color: 'inherit', background: 'var(--selected)' },
    '.cm-completionDetail': { color: 'var(--muted)', fontStyle: 'normal' },
    '.cm-completionMatchedText': { color: 'var(--accent)', fontWeight: '700', textDecoration: 'none' },
    '.cm-completionInfo': { width: '260px' },
    '.cm-diagnostic, .cm-explanation': { padding: '6px 10px', whiteSpace: 'pre-line' },
    '.cm-explanation img': { display: 'block', marginTop: '6px', imageRendering: 'pixelated' },
    // It comes unasked, so it must not keep a click from the code under it.
    '.cm-signature': { maxWidth: '560px', padding: '6px 10px', pointerEvents: 'none' },
    '.cm-signature code': { font: '12.5px/1.6 var(--mono)', fontVariantLigatures: 'none' },
    '.cm-signature mark': {
      color: 'var(--accent)',
      background: 'none',
      fontWeight: '700',
      textDecoration: 'underline',
      textUnderlineOffset: '3px',
    },
    '.cm-diagnosticAction': {
      display: 'block',
      margin: '6px 0 2px',
      padding: '2px 8px',
      color: '#fff',
      background: 'var(--accent-fill)',
    },
    '.cm-panels': { color: 'inherit', background: 'var(--panel)' },
    '.cm-panels-top': { borderBottom: '1px solid var(--line)' },
    '.cm-textfield, .cm-button, .cm-button:active': control,
    '.cm-panel.cm-search label': { fontSize: 'inherit' },
  }),
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: [tags.definition(tags.propertyName), tags.standard(tags.variableName)], color: 'var(--code-key)' },
      { tag: [tags.string, tags.special(tags.string)], color: 'var(--code-string)' },
      { tag: [tags.number, tags.bool, tags.labelName, tags.typeName], color: 'var(--code-number)' },
      { tag: tags.keyword, color: 'var(--code-keyword)' },
      { tag: [tags.comment, tags.meta], color: 'var(--muted)', fontStyle: 'italic' },
    ]),
  ),
];
