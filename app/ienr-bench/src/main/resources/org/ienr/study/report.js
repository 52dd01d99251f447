'use strict';
(() => {
  const data = JSON.parse(document.getElementById('data').textContent);
  const colours = ['#1c2430', '#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9'];
  const dashes = ['solid', 'dashed', 'dotted'];
  const axis = name => ({type: 'value', name, nameLocation: 'middle', nameGap: 28});

  function draw(id, height, option) {
    const place = document.getElementById(id);
    if (!place) return;
    place.style.height = height + 'px';
    const chart = echarts.init(place, null, {renderer: 'svg'});
    chart.setOption({animation: false, color: colours, aria: {enabled: true}, ...option});
    addEventListener('resize', () => chart.resize());
  }

  function distribution(id, name) {
    draw(id, 320, {
      legend: {type: 'scroll'},
      grid: {left: 60, right: 30, top: 36, bottom: 48},
      xAxis: {...axis(name), scale: true},
      yAxis: {...axis('Storms at or below, %'), max: 100, nameGap: 38},
      series: data[id].map((points, k) => ({
        name: data.options[k], type: 'line', step: 'end', symbol: 'none', data: points,
        lineStyle: {type: dashes[k % dashes.length]},
      })),
    });
  }

  // A row is: name, estimate, the ends of its interval, the ends of its range within the gaps.
  function intervals(id, name) {
    const rows = data[id];
    const spans = (from, to, label, color, width) => ({
      name: label, type: 'custom', color, encode: {x: [1, 2], y: 0},
      data: rows.map((row, k) => [k, row[from], row[to]]).filter(span => span.every(Number.isFinite)),
      renderItem: (_, api) => {
        const [[x1, y1], [x2, y2]] = [1, 2].map(end => api.coord([api.value(end), api.value(0)]));
        return {type: 'line', shape: {x1, y1, x2, y2}, style: {stroke: color, lineWidth: width}};
      },
    });
    draw(id, 90 + 28 * rows.length, {
      legend: {selectedMode: false, itemHeight: 9},
      grid: {left: 16, right: 30, top: 32, bottom: 30, containLabel: true},
      xAxis: axis(name),
      yAxis: {type: 'category', inverse: true, data: rows.map(row => row[0]), axisTick: {show: false},
        axisLabel: {width: 200, overflow: 'truncate', interval: 0}},
      series: [
        ...(id === 'differences' ? [spans(4, 5, 'Within the gaps', '#f6d58b', 16)] : []),
        spans(2, 3, '95% interval', '#0072b2', 3),
        {name: 'Mean', type: 'scatter', color: colours[0], z: 5, data: rows.map((row, k) => [row[1], k])},
      ],
    });
  }

  intervals('differences', 'Service, less the baseline\'s');
  distribution('service', 'Service');
  distribution('kwh', 'Unserved kWh');
  distribution('sm3', 'Unserved Sm³');
  intervals('assets', 'Service lost when damaged');
})();
