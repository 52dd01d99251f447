'use strict';
// Turns the figures that TimeChart and Gantt describe into ECharts options.

const HATCH = { color: 'rgba(255,255,255,0.55)', dashArrayX: [1, 0], dashArrayY: [2, 4], rotation: -Math.PI / 4 };
const BACK_HATCH = { ...HATCH, rotation: Math.PI / 4 };
const DOTS = { color: 'rgba(0,0,0,0.3)', symbol: 'circle', symbolSize: 0.5, dashArrayX: [4, 2], dashArrayY: [4, 2] };

/** Tones that may touch differ in pattern or lightness too, so that a grey print can be read. */
const TONES = {
  grid: { colour: COLOURS.blue, text: '#fff' },
  gas: { colour: '#008a64', text: '#fff', dash: [7, 3] },
  diesel: { colour: COLOURS.orange, decal: HATCH },
  store: { colour: COLOURS.purple, decal: BACK_HATCH },
  sun: { colour: COLOURS.yellow, decal: DOTS },
  sky: { colour: COLOURS.sky },
  bad: { colour: COLOURS.vermilion },
  back: { colour: '#d3efe4' },
  idle: { colour: '#eef0f3' },
  off: { colour: '#c6ccd3', decal: HATCH },
  ink: { colour: COLOURS.ink, symbol: 'circle' },
  limit: { colour: '#6b7580', dash: [4, 4] },
};
const SERIES = [
  { colour: COLOURS.blue, symbol: 'circle' },
  { colour: COLOURS.vermilion, symbol: 'triangle', dash: [7, 3], decal: HATCH },
  { colour: COLOURS.green, symbol: 'rect', dash: [2, 3], decal: DOTS },
  { colour: COLOURS.ink, symbol: 'diamond', dash: [9, 3, 2, 3], decal: BACK_HATCH },
  { colour: COLOURS.purple, symbol: 'emptyCircle' },
  { colour: COLOURS.orange, symbol: 'emptyTriangle', dash: [7, 3], decal: DOTS },
  { colour: COLOURS.sky, symbol: 'emptyRect', dash: [2, 3], decal: HATCH },
];
/** For kinds of source that have no tone of their own. */
const OTHERS = [
  { colour: COLOURS.sky },
  { colour: COLOURS.ink, decal: BACK_HATCH },
  { colour: COLOURS.vermilion, decal: DOTS },
  { colour: COLOURS.grey },
];

function tone(name) {
  const [, family, number] = /^(series|other)(\d+)$/.exec(name) ?? [];
  const tones = { series: SERIES, other: OTHERS }[family];
  return tones ? tones[number % tones.length] : TONES[name];
}

/** An axis from 0 to the last step's end, whose labels stand at the steps' boundaries. */
function timeAxis(times, width, position) {
  const steps = times.length - 1;
  const room = Math.max(1, Math.floor(width / (textWidth(times[steps].split(' ')[0], 11) + 14)));
  const fitting = [1, 2, 3, 4, 6, 8, 12, 24, 48, 96].filter((every) => steps / every <= room);
  const minutes = (step) => times[step]?.split(/[: ]/)[1];
  const interval = fitting.slice(0, 2).find((every) => minutes(every) === minutes(0)) ?? fitting[0] ?? Math.ceil(steps / room);
  const day = (step) => times[step].split(' ').slice(1).join(' ');
  const label = (step) => {
    if (step % interval !== 0) return '';
    const time = times[step].split(' ')[0];
    if (step === 0 || day(step) === day(step - interval)) return time;
    return position === 'top' ? `${day(step)}\n${time}` : `${time}\n${day(step)}`;
  };
  return {
    type: 'value', min: 0, max: steps, interval, position,
    axisLabel: { formatter: label, fontSize: 11, lineHeight: 13, color: '#4a5561', verticalAlign: position === 'top' ? 'bottom' : 'top' },
    axisLine: { show: false }, axisTick: { show: true, lineStyle: { color: COLOURS.grey } },
    splitLine: { show: false }, axisPointer: { show: false },
  };
}

function legend(names, width, size) {
  let rows = 1;
  let x = 0;
  for (const name of names) {
    const item = textWidth(name, size) + 27 + 12;
    if (x > 0 && x + item > width) [rows, x] = [rows + 1, 0];
    x += item;
  }
  const option = {
    data: names, left: 0, top: 0, padding: [2, 0], itemGap: 12, itemWidth: 22, itemHeight: 10,
    textStyle: { fontSize: size, color: '#36414d' },
  };
  return { option, height: rows * (size + 12) };
}

function tooltip(heading, lines) {
  return html('div', { class: 'tip' }, html('strong', {}, heading), ...lines.map((line) => html('div', {}, line)));
}

function timeSeries(one, steps) {
  const { colour, decal, dash, symbol } = tone(one.tone);
  if (one.shape === 'bars') {
    return { type: 'bar', name: one.name, stack: 'all', barCategoryGap: steps > 72 ? '0%' : '12%', data: one.values, itemStyle: { color: colour, decal } };
  }
  const line = {
    type: 'line', name: one.name, xAxisIndex: 1, symbol: 'none', color: colour, silent: true, zlevel: 0,
    lineStyle: { width: one.shape === 'limit' ? 1 : 2, type: dash ?? 'solid' },
  };
  if (one.shape === 'line') {
    return { ...line, symbol, symbolSize: steps > 48 ? 4 : 7, data: one.values.map((value, k) => [k + 0.5, value]) };
  }
  if (one.shape === 'level') {
    return { ...line, data: [one.initial, ...one.values].map((value, k) => [k, value]) };
  }
  return { ...line, step: 'end', data: [...one.values, one.values.at(-1)].map((value, k) => [k, value]) };
}

function timeChart(figure, times, width) {
  const steps = times.length - 1;
  const names = [...new Set(figure.series.map((one) => one.name))];
  const key = legend(names, width, figure.small ? 11 : 12);
  // The legend would give every line a symbol, whether or not the line has one.
  const plain = (name) => !['bars', 'line'].includes(figure.series.find((one) => one.name === name).shape);
  key.option.data = names.map((name) => (plain(name) ? { name, itemStyle: { opacity: 0 } } : name));
  const describe = ([pointed]) => {
    const step = Number(pointed.axisValue);
    const lines = figure.series
      .filter((one) => one.values[step] !== null)
      .map((one) => `${one.name}${one.shape === 'level' ? ' at the end' : ''}: ${amount(one.values[step])} ${figure.unit}`);
    return tooltip(span(times, step, step), [...lines, figure.notes?.[step] ?? '']);
  };
  const highest = largest(figure.series.map((one) => largest(one.values, 0)), 0);
  // Bars stack on a hidden axis of steps; this series makes every step of it answer the pointer.
  const anchor = { type: 'line', zlevel: 0, yAxisIndex: 1, symbol: 'none', lineStyle: { opacity: 0 }, data: new Array(steps).fill(0) };
  return {
    height: key.height + (figure.small ? 135 : 225),
    option: {
      legend: key.option,
      grid: { left: Math.max(50, textWidth(amount(2 * highest), 11) + 14), right: 20, top: key.height + 6, bottom: 34 },
      tooltip: { trigger: 'axis', confine: true, axisPointer: { type: 'shadow', axis: 'x' }, formatter: describe },
      xAxis: [
        { type: 'category', data: [...Array(steps).keys()], axisLabel: { show: false }, axisTick: { show: false }, axisLine: { lineStyle: { color: COLOURS.grey } } },
        timeAxis(times, width - 70, 'bottom'),
      ],
      yAxis: [
        {
          type: 'value', scale: Boolean(figure.zoomed), splitNumber: figure.small ? 3 : 5,
          axisLabel: { fontSize: 11, color: '#4a5561', formatter: amount }, axisLine: { show: false }, axisTick: { show: false },
          splitLine: { lineStyle: { color: COLOURS.pale } },
        },
        { type: 'value', show: false },
      ],
      series: [...figure.series.map((one) => timeSeries(one, steps)), anchor],
    },
  };
}

/**
 * Fits a label to its bar. Its second part, after an em space, has a line of its own. Where room is
 * short it is made smaller, then broken in two, then cut, and at last left to the tooltip.
 */
function ganttLabel(label, width, height) {
  const parts = label.split('\u2003');
  const fits = (lines, size) => lines.length * size < height && lines.every((line) => textWidth(line, size) <= width);
  const terse = parts.map((part) => part.replace(' day ', ' d').replace(/^\W /, ''));
  const halves = /^(.+[- ])(.+)$/.exec(terse[0])?.slice(1) ?? terse;
  // Capitals and digits are wider than small letters.
  const cuts = [5.2, 6.4].map((each) => Math.floor(width / each))
    .map((letters) => terse.map((part, k) => (letters >= (k ? 4 : 6) ? shortened(part, letters) : part)));
  for (const lines of [parts, terse, ...(parts.length === 1 ? [halves] : []), ...cuts, ...cuts.map((cut) => cut.slice(0, 1))]) {
    const size = [10.5, 9].find((each) => fits(lines, each));
    if (size) return { text: lines.join('\n'), size };
  }
  return { text: '', size: 9 };
}

function ganttBar(bar, api) {
  const [left, middle] = api.coord([bar.first - 1, bar.row]);
  const [right] = api.coord([bar.last, bar.row]);
  const height = (api.size([0, 1])[1] - 5) * bar.height;
  const width = Math.max(1, right - left - 1.5);
  const { colour, text, decal } = tone(bar.tone);
  const label = ganttLabel(bar.label, width - 2, height);
  return {
    type: 'rect',
    shape: { x: left + 0.75, y: middle - height / 2, width, height, r: 2 },
    style: { fill: colour, decal: bar.tone === 'off' ? decal : undefined },
    z2: 1,
    emphasisDisabled: true,
    textConfig: { position: bar.tone === 'back' ? 'insideLeft' : 'inside', distance: 2 },
    textContent: { z2: 2, style: { text: label.text, fill: text ?? COLOURS.ink, font: `${label.size}px ${FONT}`, lineHeight: label.size + 1.5 } },
  };
}

function gantt(figure, times, width) {
  const names = [...new Set(figure.bars.map((bar) => bar.name))];
  const key = legend(names, width, 12);
  const rows = figure.rows.map((row) => shortened(row, 40));
  const left = largest(rows.map((row) => textWidth(row, 12)), 30) + 14;
  const rowHeight = figure.bars.some((bar) => bar.label.includes('\u2003')) ? 32 : 23;
  const top = key.height + (times.at(-1).includes('day') ? 36 : 24);
  const axis = timeAxis(times, width - left - 20, 'top');
  const series = names.map((name) => {
    const bars = figure.bars.filter((bar) => bar.name === name);
    const describe = ({ dataIndex }) => {
      const bar = bars[dataIndex];
      return tooltip(`${figure.rows[bar.row]}, ${span(times, bar.first - 1, bar.last - 1)}`, [bar.tip]);
    };
    return {
      type: 'custom', name, color: tone(bars[0].tone).colour, encode: { x: [0, 1], y: 2 }, progressive: 0,
      data: bars.map((bar) => [bar.first - 1, bar.last, bar.row]),
      renderItem: ({ dataIndex }, api) => ganttBar(bars[dataIndex], api),
      tooltip: { formatter: describe },
    };
  });
  return {
    height: top + rows.length * rowHeight + 4,
    option: {
      legend: { ...key.option, itemWidth: 16 },
      grid: { left, right: 20, top, bottom: 4 },
      tooltip: { confine: true },
      xAxis: { ...axis, splitLine: { show: true, lineStyle: { color: COLOURS.pale } } },
      yAxis: {
        type: 'category', inverse: true, data: [...rows.keys()], axisLine: { show: false }, axisTick: { show: false },
        axisLabel: { interval: 0, fontSize: 12, color: COLOURS.ink, formatter: (row) => rows[row] },
      },
      series,
    },
  };
}

/** Draws a figure at the present width of its place, unless it is drawn so already. */
function drawFigure(place, figure, planTimes) {
  if (place.closest('details:not([open])')) return;
  const width = place.clientWidth;
  if (width === 0 || place.dataset.width === String(width)) return;
  const { height, option } = (figure.type === 'gantt' ? gantt : timeChart)(figure, figure.times ?? planTimes, width);
  echarts.getInstanceByDom(place)?.dispose();
  const chart = echarts.init(place, null, { renderer: 'svg', width, height });
  chart.setOption({ animation: false, textStyle: { fontFamily: FONT }, ...option });
  place.dataset.width = width;
}
