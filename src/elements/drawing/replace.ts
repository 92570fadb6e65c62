/** Replaces only the children that differ, which keeps the reader's selection and spares layout. */
export function replaceChanged(parent: ParentNode, children: readonly Node[]): void {
  let old = parent.firstChild;
  for (const child of children) {
    const next = old?.nextSibling ?? null;
    if (!old) parent.appendChild(child);
    else if (!old.isEqualNode(child)) old.replaceWith(child);
    old = next;
  }
  while (old) {
    const next = old.nextSibling;
    old.remove();
    old = next;
  }
}
