'use strict';
// Draws one network at one step.

/** With marks smaller than this share of their size, a label could belong to any of several nodes. */
const CROWDED = 0.55;
/** With more nodes than this in view, the map is an outline. */
const MOST_IN_DETAIL = 700;
const MANY_JOBS = 80;
/** More names of units than this would hide the network and each other. */
const MOST_BADGES = 16;

function taskAt(mover, step) {
  return mover.tasks.find((task) => task.last > step);
}

class NetworkMap {
  constructor(data, number) {
    this.data = data;
    this.number = number;
    this.network = data.networks[number];
    this.jobs = data.jobs.filter((job) => job.at?.network === number);
    this.view = { zoom: 1, x: 0, y: 0 };
    this.tip = svg('title');
    this.canvas = svg('svg', { role: 'img', 'aria-label': `The ${this.network.name} network` });
    this.status = html('span', { class: 'status' });
    const zoomButtons = html('span', { class: 'zoom' },
      button('+', () => this.zoom(1.6), { 'aria-label': 'Zoom in' }),
      button('−', () => this.zoom(1 / 1.6), { 'aria-label': 'Zoom out' }));
    const title = html('strong', {}, this.network.name === 'gas' ? 'Gas' : 'Power');
    this.element = html('figure', { class: `map ${this.network.name}` }, html('figcaption', {}, title, this.status, zoomButtons), this.canvas);
    this.listen();
  }

  listen() {
    this.canvas.addEventListener('wheel', (event) => {
      if (!event.ctrlKey) return;
      event.preventDefault();
      const box = this.canvas.getBoundingClientRect();
      this.zoom(event.deltaY < 0 ? 1.3 : 1 / 1.3, event.clientX - box.left, event.clientY - box.top);
    }, { passive: false });
    this.canvas.addEventListener('dblclick', (event) => {
      const box = this.canvas.getBoundingClientRect();
      this.zoom(2.5, event.clientX - box.left, event.clientY - box.top);
    });
    this.canvas.addEventListener('pointermove', (event) => {
      if (this.outlined && event.buttons === 0) this.point(event);
      if (event.buttons !== 1 || this.view.zoom === 1) return;
      this.canvas.setPointerCapture(event.pointerId);
      this.move(this.view.zoom, this.view.x + event.movementX, this.view.y + event.movementY);
    });
  }

  zoom(factor, x = this.width / 2, y = this.height / 2) {
    const zoom = Math.min(Math.max(40, this.network.nodes.length / 10), Math.max(1, this.view.zoom * factor));
    const growth = zoom / this.view.zoom;
    this.move(zoom < 1.01 ? 1 : zoom, x - (x - this.view.x) * growth, y - (y - this.view.y) * growth);
  }

  move(zoom, x, y) {
    const within = (offset, size) => Math.min(0, Math.max(size * (1 - zoom), offset));
    this.view = { zoom, x: within(x, this.width), y: within(y, this.height) };
    this.canvas.classList.toggle('zoomed', zoom > 1);
    this.draw(this.step, this.labelling);
  }

  /** Finds each node's place in pixels. Marks shrink where nodes crowd, and grow back on zooming. */
  project() {
    const { nodes, schematic } = this.network;
    const [marginX, marginY] = [44, nodes.length < 30 ? 56 : 34];
    const spanX = largest(nodes.map((node) => node.x), 1e-9);
    const spanY = largest(nodes.map((node) => node.y), 1e-9);
    this.width = this.element.clientWidth;
    let scaleX = (this.width - 2 * marginX) / spanX;
    let scaleY;
    if (schematic) {
      scaleX = Math.min(scaleX, 150);
      scaleY = Math.min(44, Math.max(Math.min(28, 1000 / spanY), 560 / spanY));
    } else {
      scaleX = scaleY = Math.min(scaleX, (nodes.length > 150 ? 820 : Math.min(700, 160 + 10 * nodes.length)) / spanY);
    }
    this.height = spanY * scaleY + 2 * marginY;
    const { zoom, x, y } = this.view;
    const left = (this.width - spanX * scaleX) / 2;
    this.places = nodes.map((node) => [(left + node.x * scaleX) * zoom + x, (marginY + node.y * scaleY) * zoom + y]);
    const spacing = schematic ? Math.min(scaleX, scaleY) : 0.6 * Math.sqrt((this.width * this.height) / nodes.length);
    this.size = Math.min(1, Math.max(0.35, (spacing * zoom) / 22));
  }

  /** Returns a link's path, and the point on it that bears its marks. */
  route(link) {
    const [[x1, y1], [x2, y2]] = [this.places[link.from], this.places[link.to]].sort((a, b) => a[0] - b[0]);
    const [x, y] = [(x1 + x2) / 2, (y1 + y2) / 2];
    if (link.tree && this.network.schematic) return { d: `M${x1} ${y1}V${y2}H${x2}`, at: [x, y2] };
    if (link.tree || !this.network.schematic) return { d: `M${x1} ${y1}L${x2} ${y2}`, at: [x, y] };
    const length = Math.hypot(x2 - x1, y2 - y1) || 1;
    const bulge = Math.min(64, 20 + length / 5) / length;
    const [dx, dy] = [(y1 - y2) * bulge, (x2 - x1) * bulge];
    return { d: `M${x1} ${y1}Q${x + dx} ${y + dy} ${x2} ${y2}`, at: [x + dx / 2, y + dy / 2] };
  }

  /** Returns this step's value from runs, each of which is its last step and then its value. */
  now(runs) {
    let k = 0;
    while (runs[k] <= this.step) k += 2;
    return runs[k + 1];
  }

  /** Returns whether any of the box between two points is in view. */
  shows([x1, y1], [x2, y2] = [x1, y1]) {
    const overlaps = (a, b, size) => Math.max(a, b) > -70 && Math.min(a, b) < size + 70;
    return overlaps(x1, x2, this.width) && overlaps(y1, y2, this.height);
  }

  draw(step, labelling) {
    Object.assign(this, { step, labelling, taken: [], marks: [] });
    this.project();
    const { nodes, links } = this.network;
    this.routes = links.map((link) => this.route(link));
    this.inView = [...nodes.keys()].filter((k) => this.shows(this.places[k]));
    this.outlined = this.inView.length > MOST_IN_DETAIL;
    const linksInView = [...links.keys()].filter((k) => this.shows(this.places[links[k].from], this.places[links[k].to]));
    const wires = this.outlined ? outline(this, linksInView) : this.detail(linksInView);
    this.sources();
    this.jobs.forEach((job) => this.damage(job));
    this.movers();
    this.labels();
    fill(this.canvas, { viewBox: `0 0 ${this.width} ${this.height}` }, []);
    const drawing = svg('g');
    [this.tip, ...wires, ...this.marks].forEach((shape) => drawing.append(shape));
    this.tip.textContent = '';
    this.canvas.replaceChildren(drawing);
    this.report();
  }

  /** Draws each node and link by itself, and returns the wires. Where links share a path, the live one comes last. */
  detail(linksInView) {
    const wires = linksInView.map((k) => this.link(this.network.links[k], this.routes[k]));
    this.inView.forEach((k) => this.node(this.network.nodes[k], this.places[k]));
    return wires.sort((a, b) => a.rank - b.rank).map((wire) => wire.shape);
  }

  /** An outline has no shape for each node, so its one tip follows the pointer. */
  point(event) {
    const box = this.canvas.getBoundingClientRect();
    const distance = (k) => Math.hypot(this.places[k][0] + box.left - event.clientX, this.places[k][1] + box.top - event.clientY);
    const nearest = this.inView.reduce((a, b) => (distance(b) < distance(a) ? b : a));
    this.tip.textContent = this.describe(this.network.nodes[nearest]);
  }

  put(mark, [x, y], tip, kind, size = this.size) {
    this.marks.push(fill(mark, { transform: `translate(${x} ${y}) scale(${size})`, 'data-mark': kind }, [svg('title', {}, tip)]));
  }

  link(link, { d, at }) {
    const conducts = this.now(link.conducts) === 1;
    const island = this.now(this.network.nodes[link.from].island);
    const flow = this.now(link.tenths) / 10;
    const towards = this.network.nodes[flow < 0 ? link.from : link.to].id;
    const state = !conducts ? 'carries nothing' : `${amount(Math.abs(flow))} ${this.network.unit} towards ${towards}`;
    const tip = `${link.kind} ${link.id}: ${state}`;
    if (link.gate) {
      const damaged = this.jobs.some((job) => this.network.links[job.at.link] === link);
      this.put(MARKS.gate(link.kind, this.now(link.gate) === 1), [at[0] + (damaged ? 14 * this.size : 0), at[1]], tip, 'gate');
      this.taken.push([at[0] - 5, at[1] - 5, at[0] + 5, at[1] + 5]);
    }
    const shape = conducts ? MARKS.wire(d, island, 2.2 * Math.max(0.55, this.size)) : MARKS.gap(d);
    return { shape: fill(shape, {}, [svg('title', {}, tip)]), rank: !conducts ? 0 : island === DEAD ? 1 : 2 };
  }

  level(node) {
    const { levelScale, levelUnit } = this.network;
    return this.now(node.island) === DEAD ? '' : (this.now(node.level) / levelScale).toFixed(levelUnit === 'pu' ? 3 : 1);
  }

  describe(node) {
    const island = this.now(node.island);
    const served = this.now(node.served) === 1;
    return [
      `node ${node.id}`,
      island === DEAD ? 'no supply' : `${island === GRID ? 'main supply' : `island ${island}`}, ${this.level(node)} ${this.network.levelUnit}`,
      ...(node.load ? [`${served ? 'served' : 'NOT served'}: base load ${amount(node.load)} ${this.network.unit}, weight ${node.weight}`] : []),
    ].join('\n');
  }

  node(node, at) {
    const island = this.now(node.island);
    const served = this.now(node.served) === 1;
    const tip = this.describe(node);
    if (node.load) this.put(MARKS.load(served, node.weight > 1, island), at, tip, served ? 'served' : 'unserved');
    else this.put(MARKS.junction(island), at, tip, 'junction');
  }

  sources() {
    const counts = new Map();
    const size = Math.max(0.7, this.size);
    this.sourcePlaces = this.network.sources.map((source) => {
      const [x, y] = this.places[source.node];
      if (!source.mark) return [x, y];
      const before = counts.get(source.node) ?? 0;
      counts.set(source.node, before + 1);
      const at = [x - (12 + 17 * before) * size, y + 12 * size];
      const tip = `${source.name}: ${amount(source.output[this.step])} ${this.network.unit}`;
      this.put(MARKS.source(source.mark, this.now(source.on) === 1), at, tip, 'source', size);
      this.taken.push([at[0] - 8, at[1] - 6, at[0] + 8, at[1] + 6]);
      return at;
    });
  }

  locate(at) {
    if (at.link !== undefined) return this.routes[at.link].at;
    if (at.node !== undefined) return this.places[at.node];
    const [x, y] = this.sourcePlaces[at.source];
    return [x - 14, y];
  }

  damage(job) {
    const phase = this.now(job.phase);
    if (phase === 'intact') return;
    const health = job.health[this.step];
    const state = {
      broken: 'broken', repairing: `under repair, ${Math.floor(100 * health + 1e-6)}% done by the end of this step`,
      mended: 'repaired, not yet in service', back: 'back in service',
    }[phase];
    const [x, y] = this.locate(job.at);
    if (!this.shows([x, y])) return;
    const repaired = ['mended', 'back'].includes(phase);
    // Hundreds of marks at full size would hide the network.
    const crowded = this.jobs.length > MANY_JOBS * this.view.zoom;
    const size = !crowded ? Math.max(0.75, this.size) : phase === 'repairing' ? 0.55 : 0.45;
    this.put(MARKS.damage(phase, health), [x, y], `${job.name}: ${state}`, repaired ? 'repaired' : 'damage', size);
    if (!crowded) this.taken.push([x - 8, y - 7, x + 8, y + 7]);
  }

  /** Takes a box for a label if no other has it. */
  claim(x, y, width, height) {
    const box = [x - width / 2, y - height / 2, x + width / 2, y + height / 2];
    const free = !this.taken.some((other) => box[0] < other[2] && other[0] < box[2] && box[1] < other[3] && other[1] < box[3]);
    if (free) this.taken.push(box);
    return free;
  }

  /** Units of one role at one place share a badge. One that is driving is drawn where it is going. */
  movers() {
    const groups = new Map();
    for (const mover of this.data.movers) {
      const task = taskAt(mover, this.step);
      if (task.at?.network !== this.number || !this.shows(this.locate(task.at))) continue;
      const driving = task.activity === 'drive';
      const key = JSON.stringify([task.at, mover.role, driving]);
      if (!groups.has(key)) groups.set(key, { at: task.at, role: mover.role, driving, members: [] });
      groups.get(key).members.push({ id: mover.id, task });
    }
    for (const { at, role, driving, members } of groups.values()) {
      const names = members.map((member) => member.id).join(', ');
      const text = (driving ? '→ ' : '') + (members.length > 1 && names.length > 18 ? `${members.length} ${role}s` : shortened(names, 20));
      const width = textWidth(text, 10.5, 600) + 10;
      const [x, y] = this.locate(at);
      if (x < 0 || x > this.width || y < 0 || y > this.height) continue;
      const tip = members.map((member) => `${member.id}: ${member.task.order}`).join('\n');
      if (groups.size > MOST_BADGES) {
        this.put(MARKS.badge('', role, driving), [x, y - 9], tip, role, 0.55);
        continue;
      }
      const middle = Math.min(this.width - width / 2, Math.max(width / 2, x));
      const rise = [-20, 20, -38, 38, -56, 56].find((offset) => y + offset > 8 && y + offset < this.height - 8 && this.claim(middle, y + offset, width, 17)) ?? -20;
      this.marks.push(svg('path', { d: `M${x} ${y + Math.sign(rise) * 7}V${y + rise}`, stroke: ROLE_COLOURS[role] }));
      this.put(MARKS.badge(text, role, driving), [middle, y + rise], tip, role, 1);
    }
  }

  /** Where not all labels fit, those of the weightiest loads win. */
  labels() {
    if (this.size < CROWDED || this.outlined) return;
    const order = [...this.inView].sort((a, b) => this.network.nodes[b].weight - this.network.nodes[a].weight);
    for (const k of order) {
      const node = this.network.nodes[k];
      const text = { id: shortened(node.id, 14), load: node.load ? amount(node.load) : '', level: this.level(node) }[this.labelling];
      const [x, y] = this.places[k];
      if (!text || x < 0 || x > this.width || y < 0 || y > this.height) continue;
      const [width, rise] = [textWidth(text, 10) + 3, 6 + 6 * this.size];
      const aside = width / 2 + 1;
      const spots = [[x + aside, y - rise], [x - aside, y - rise], [x + aside, y + rise]];
      // In a diagram no link leaves a node upwards.
      const spot = [...(this.network.schematic ? [[x, y - rise]] : []), ...spots].find((centre) => this.claim(...centre, width, 9));
      if (spot) this.marks.push(svg('text', { x: spot[0], y: spot[1] + 3.5, class: node.weight > 1 ? 'label priority' : 'label' }, text));
    }
  }

  report() {
    const { nodes, supplied, demanded, unit } = this.network;
    const loads = nodes.filter((node) => node.load);
    const served = loads.filter((node) => this.now(node.served) === 1).length;
    const islands = largest(nodes.map((node) => this.now(node.island)), 0);
    this.status.textContent = [
      `${amount(supplied[this.step])} of ${amount(demanded[this.step])} ${unit}`,
      `${served} of ${loads.length} loads`,
      ...(islands ? [`${islands} local island${islands > 1 ? 's' : ''}`] : []),
      ...(this.size < CROWDED ? ['zoom in for labels'] : []),
    ].join(' · ');
  }
}
