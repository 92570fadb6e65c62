const isSameBox = (old: Node, child: Node): boolean => old.cloneNode().isEqualNode(child.cloneNode());

function update(old: ChildNode, child: Node): void {
  if (isSameBox(old, child)) replaceChanged(old, [...child.childNodes]);
  else old.replaceWith(child);
}

/** Replaces only the nodes that differ, which keeps the reader's selection and spares layout. */
export function replaceChanged(parent: Node, children: readonly Node[]): void {
  let old = parent.firstChild;
  for (const child of children) {
    const next = old?.nextSibling ?? null;
    if (!old) parent.appendChild(child);
    else if (!old.isEqualNode(child)) update(old, child);
    old = next;
  }
  while (old) {
    const next = old.nextSibling;
    old.remove();
    old = next;
  }
}
