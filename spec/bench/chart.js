const COLOURS = {
  'declared-fields': '#1a7f5a',
  'without code generation': '#7cc4a4',
  Sury: '#57606a',
  Zod: '#6e7781',
  'class-transformer': '#8b949e',
  TypedJSON: '#b9c0c8',
};
const [WIDTH, LEFT, BAR, DECADE] = [700, 270, 16, 120];

/** Bars of the serializers' ratios on a logarithmic axis, grouped by workload. */
export function drawChart(rows) {
  const x = (ratio) => (LEFT + Math.max(0.02, Math.log10(ratio / 0.25)) * DECADE).toFixed(1);
  const text = (left, y, content, attributes = '') =>
    `<text x="${left}" y="${y}" ${attributes}>${content}</text>`;
  let y = 34;
  const bars = rows.flatMap(({ group, library, ratio }, index) => {
    const isFirst = group !== rows[index - 1]?.group;
    y += BAR + (isFirst && index > 0 ? 10 : 0);
    return [
      ...(isFirst ? [text(12, y, group, 'font-weight="bold"')] : []),
      text(LEFT - 8, y, library, 'text-anchor="end"'),
      `<rect x="${LEFT}" y="${y - 11}" width="${(x(ratio) - LEFT).toFixed(1)}" height="${BAR - 3}" fill="${COLOURS[library]}"/>`,
      text((Math.max(x(ratio), x(1)) + 5).toFixed(1), y, `${ratio.toFixed(ratio < 10 ? 1 : 0)} ×`),
    ];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${y + 30}" font-family="sans-serif" font-size="12">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    text(
      12,
      22,
      'Time as a multiple of hand-written code (shorter is faster, logarithmic)',
      'font-size="14"',
    ),
    ...bars,
    `<path d="M${x(1)} 34V${y + 8}" stroke="#000" stroke-dasharray="2 3"/>`,
    text(x(1), y + 21, 'hand-written', 'text-anchor="middle"'),
    '</svg>\n',
  ].join('\n');
}
