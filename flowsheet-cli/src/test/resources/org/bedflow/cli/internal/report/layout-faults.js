// Lists the labels that overlap, are cut off, or are smaller than so many pixels.
(smallest) => {
  const faults = [];
  const overlap = (a, b) =>
    Math.min(a.right, b.right) - Math.max(a.left, b.left) > 0.5 &&
    Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 0.5;
  for (const svg of document.querySelectorAll('svg.plot, svg.diagram')) {
    const frame = svg.getBoundingClientRect();
    const labels = [...svg.querySelectorAll('text')];
    const symbols = [...svg.querySelectorAll('.symbol')];
    labels.forEach((label, i) => {
      const box = label.getBoundingClientRect();
      const size = parseFloat(getComputedStyle(label).fontSize) * label.getScreenCTM().a;
      if (size < smallest) faults.push(`${label.textContent} is ${size} px`);
      if (box.left < frame.left - 1 || box.right > frame.right + 1 ||
          box.top < frame.top - 1 || box.bottom > frame.bottom + 1) {
        faults.push(`${label.textContent} is cut off`);
      }
      for (const other of [...labels.slice(0, i), ...symbols]) {
        if (overlap(box, other.getBoundingClientRect())) {
          faults.push(`${label.textContent} overlaps ${other.textContent || 'a symbol'}`);
        }
      }
    });
  }
  for (const part of [document.documentElement, ...document.querySelectorAll('.wide')]) {
    if (part.scrollWidth > part.clientWidth + 1) faults.push(`too wide: ${part.textContent.slice(0, 60)}`);
  }
  return faults;
}
