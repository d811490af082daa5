/** New words in an old text node cost no new style and no new box. */
export function fill(cell: HTMLElement, content: string | Node): void {
  const old = cell.firstChild;
  if (
    content &&
    typeof content === 'string' &&
    old?.nodeType === Node.TEXT_NODE &&
    !old.nextSibling
  )
    old.nodeValue = content;
  else cell.replaceChildren(...(content ? [content] : []));
}
