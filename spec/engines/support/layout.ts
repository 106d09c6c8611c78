/** A point that is on the dim in every test page. */
export const DIM = { x: 30, y: 660 };

/** The style that puts an element at a known place, so that no engine's own measuring is trusted. */
export const at = ({ x, y, width, height }) =>
  `position:absolute;box-sizing:border-box;margin:0;left:${x}px;top:${y}px;width:${width}px;height:${height}px;`;

/** A step at a target, and a centred one to move on to. */
export const twoSteps = (target, first) => [{ target, title: 'First', ...first }, { title: 'Second' }];
