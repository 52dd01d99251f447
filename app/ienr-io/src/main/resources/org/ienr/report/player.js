'use strict';
// The time slider, and around it the maps, their legend and the list of who is where.

function mapLegend(data) {
  const all = (list) => data.networks.flatMap((network) => network[list]);
  const line = 'M-13 0H13';
  const gates = { branch: 'Switch (filled: closed)', compressor: 'Compressor (filled: running)', valve: 'Valve (filled: open)', regulator: 'Regulator (filled: open)' };
  const sources = { S: 'Substation or gas source', G: 'Generator (filled: running)', B: 'Battery', St: 'Gas storage', PV: 'Solar', R: 'Other resource' };
  const roles = { crew: 'Crew', tanker: 'Tanker', unit: 'Mobile unit' };
  const present = (names, test, draw) => Object.entries(names).filter(([key]) => test(key)).map(([key, name]) => [draw(key), name]);
  const entries = [
    [MARKS.wire(line, GRID), 'Main supply'],
    [MARKS.wire('M-9 0H9', 1), 'Local island'],
    [MARKS.wire(line, DEAD), 'No supply'],
    [MARKS.load(true, false, GRID), 'Load served'],
    [MARKS.load(false, false, DEAD), 'Not served'],
    [MARKS.load(true, true, GRID), 'Priority load'],
    [MARKS.damage('broken'), 'Broken'],
    [MARKS.damage('repairing', 0.6), 'Under repair'],
    [MARKS.damage('back'), 'Repaired'],
    ...present(sources, (mark) => all('sources').some((source) => source.mark === mark), (mark) => MARKS.source(mark, true)),
    ...present(gates, (kind) => all('links').some((link) => link.gate && link.kind === kind), (kind) => MARKS.gate(kind, true)),
    ...present(roles, (role) => data.movers.some((mover) => mover.role === role), (role) => MARKS.badge('id', role, false)),
    ...(data.movers.length ? [[MARKS.badge('→', data.movers[0].role, true), 'On its way there']] : []),
  ];
  return html('ul', { class: 'legend' }, ...entries.map(([mark, name]) => html('li', {}, svg('svg', { viewBox: '-14 -12 28 24' }, mark), name)));
}

/** Lists every unit, since a depot or reservoir has no place on a map. */
function whereabouts(data, step) {
  const teams = new Map();
  for (const mover of data.movers) {
    const task = taskAt(mover, step);
    const order = task.activity === 'drive' ? task.order : `${task.order}, at ${task.site}`;
    teams.set(order, [...(teams.get(order) ?? []), mover.id]);
  }
  return [...teams].map(([order, ids]) => html('tr', {}, html('th', { scope: 'row' }, ids.join(', ')), html('td', {}, order)));
}

/** Fills a plan's player, and returns the function that draws it again. */
function startPlayer(place, data, times) {
  const steps = times.length - 1;
  const maps = data.networks.map((network, number) => new NetworkMap(data, number));
  const slider = html('input', { type: 'range', min: 0, max: steps - 1, value: 0, 'aria-label': 'Time' });
  const now = html('output');
  const labelling = html('select', { 'aria-label': 'Labels' },
    html('option', { value: 'id' }, 'Node ids'), html('option', { value: 'load' }, 'Base loads'), html('option', { value: 'level' }, 'Voltage, pressure'));
  const units = html('tbody');
  let timer = null;

  function draw() {
    const step = Number(slider.value);
    now.textContent = span(times, step, step);
    slider.setAttribute('aria-valuetext', now.textContent);
    maps.forEach((map) => map.draw(step, labelling.value));
    units.replaceChildren(...whereabouts(data, step));
  }

  function pause() {
    clearInterval(timer);
    timer = null;
    play.textContent = 'Play';
  }

  function advance() {
    slider.value = (Number(slider.value) + 1) % steps;
    draw();
    if (Number(slider.value) === steps - 1) pause();
  }

  const play = button('Play', () => {
    if (timer) return pause();
    play.textContent = 'Pause';
    timer = setInterval(advance, 900);
    return advance();
  }, { class: 'play' });
  slider.addEventListener('input', () => { pause(); draw(); });
  labelling.addEventListener('change', draw);
  const list = html('figure', { class: data.movers.length > MOST_BADGES ? 'units many' : 'units' }, html('figcaption', {}, html('strong', {}, 'Who is where')), html('table', {}, units));
  place.append(
    html('div', { class: 'controls' }, play, now, slider, labelling),
    mapLegend(data),
    maps[0].element,
    html('div', { class: 'beside' }, ...maps.slice(1).map((map) => map.element), ...(data.movers.length ? [list] : [])));
  draw();
  return draw;
}
