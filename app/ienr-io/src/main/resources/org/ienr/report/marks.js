'use strict';
// What a map is drawn with. Every state has a shape of its own as well as a colour.

const DEAD = -1;
const GRID = 0;
const ROLE_COLOURS = { crew: COLOURS.ink, tanker: '#7a4a00', unit: '#7b3a68' };

/** The marks, each drawn around the origin. The legend uses them too. */
const MARKS = {
  wire(d, island, width = 2.2) {
    const path = (stroke, size, more = {}) => svg('path', { d, fill: 'none', stroke, 'stroke-width': size, 'stroke-linejoin': 'round', ...more });
    if (island === DEAD) return svg('g', {}, path('#aab2bb', width * 0.6));
    if (island === GRID) return svg('g', {}, path(COLOURS.blue, width));
    return svg('g', {}, path('#fbdc9c', width * 4.5, { 'stroke-linecap': 'round' }), path('#9a6200', width * 0.8));
  },
  gap: (d) => svg('path', { d, fill: 'none', stroke: COLOURS.grey, 'stroke-width': 1.3, 'stroke-dasharray': '3 3' }),
  load(served, priority, island) {
    const colour = island > GRID ? '#9a6200' : COLOURS.blue;
    const paint = served ? { fill: colour, stroke: '#fff', 'stroke-width': 1 } : { fill: '#fff', stroke: COLOURS.vermilion, 'stroke-width': 1.7 };
    return priority ? svg('path', { d: 'M0 -7L7 0L0 7L-7 0Z', ...paint }) : svg('circle', { r: served ? 4.8 : 4, ...paint });
  },
  junction: (island) => svg('circle', { r: 2, fill: island === DEAD ? COLOURS.grey : COLOURS.ink }),
  source(mark, on) {
    return svg('g', {},
      svg('rect', { x: -8, y: -7, width: 16, height: 14, rx: 2, fill: on ? '#00785a' : '#fff', stroke: on ? '#fff' : '#6b7580' }),
      svg('text', { y: 3.5, class: 'mark', fill: on ? '#fff' : '#4a5561' }, mark));
  },
  gate(kind, on) {
    const d = {
      branch: 'M-4 -4H4V4H-4Z', compressor: 'M-6 -7L6 -3.5V3.5L-6 7Z',
      valve: 'M-7 -5L7 5V-5L-7 5Z', regulator: 'M-7 -4L7 4V-4L-7 4ZM0 0V-6M-4 -6A4 3 0 0 1 4 -6Z',
    }[kind];
    return svg('path', { d, fill: on ? COLOURS.ink : '#fff', stroke: COLOURS.ink, 'stroke-width': 1.2 });
  },
  damage(phase, health = 0) {
    const broken = phase === 'broken' || phase === 'repairing';
    const stroke = (d, colour) => svg('path', { d, fill: 'none', stroke: colour, 'stroke-width': 2, 'stroke-linecap': 'round' });
    if (!broken) {
      const colour = phase === 'back' ? COLOURS.green : '#6b7580';
      return svg('g', {}, svg('circle', { r: 6, fill: '#fff', stroke: colour }), stroke('M-3 0L-1 2.5L3 -2.5', colour));
    }
    const ring = phase === 'repairing'
      ? [svg('circle', { r: 10, fill: '#fff', stroke: '#c6ccd3', 'stroke-width': 2.5 }),
        svg('circle', { r: 10, fill: 'none', stroke: COLOURS.ink, 'stroke-width': 2.5, pathLength: 1, 'stroke-dasharray': `${health} 1`, transform: 'rotate(-90)' })]
      : [];
    return svg('g', {}, ...ring, svg('circle', { r: 7.5, fill: COLOURS.vermilion }), stroke('M-3 -3L3 3M3 -3L-3 3', '#fff'));
  },
  badge(text, role, driving) {
    const half = textWidth(text, 10.5, 600) / 2 + 5;
    const colour = ROLE_COLOURS[role];
    return svg('g', {},
      svg('rect', { x: -half, y: -8, width: 2 * half, height: 16, rx: role === 'crew' ? 2 : 8, fill: driving ? '#fff' : colour, stroke: colour, 'stroke-dasharray': driving ? '3 2' : 'none' }),
      svg('text', { y: 3.7, class: 'badge', fill: driving ? colour : '#fff' }, text));
  },
};

/**
 * Draws a map of thousands of nodes as a few paths, and returns them: wires by their supply, a dot
 * for each load that is not served, and the priority loads and open switches.
 */
function outline(map, linksInView) {
  const { nodes, links } = map.network;
  const parts = { gap: [], dead: [], local: [], grid: [], dark: [], darkPriority: [], priority: [], open: [] };
  const diamond = 'm0 -4l4 4l-4 4l-4 -4z';
  for (const k of linksInView) {
    const island = map.now(nodes[links[k].from].island);
    const supply = island === DEAD ? 'dead' : island === GRID ? 'grid' : 'local';
    parts[map.now(links[k].conducts) ? supply : 'gap'].push(map.routes[k].d);
    if (links[k].gate && !map.now(links[k].gate)) parts.open.push(`M${map.routes[k].at}m-2.5 -2.5h5v5h-5z`);
  }
  for (const k of map.inView.filter((each) => nodes[each].load)) {
    const served = map.now(nodes[k].served);
    if (nodes[k].weight > 1) parts[served ? 'priority' : 'darkPriority'].push(`M${map.places[k]}${diamond}`);
    else if (!served) parts.dark.push(`M${map.places[k]}h0`);
  }
  const path = (name, paint) => svg('path', { d: parts[name].join(''), 'data-mark': name, ...paint });
  return [
    MARKS.gap(parts.gap.join('')),
    MARKS.wire(parts.dead.join(''), DEAD, 1.8),
    MARKS.wire(parts.local.join(''), 1, 1.3),
    MARKS.wire(parts.grid.join(''), GRID, 1.3),
    path('dark', { stroke: COLOURS.vermilion, 'stroke-width': 2.2, 'stroke-linecap': 'round' }),
    path('open', { fill: '#fff', stroke: COLOURS.ink }),
    path('priority', { fill: COLOURS.blue, stroke: '#fff', 'stroke-width': 0.7 }),
    path('darkPriority', { fill: '#fff', stroke: COLOURS.vermilion, 'stroke-width': 1.4 }),
  ];
}
