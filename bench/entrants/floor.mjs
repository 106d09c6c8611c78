// The floor: a bare fixed element that dims the page, with no hole and no animation.
const label = document.createElement('div');
let remaining;
const next = () => {
  const { target, title } = remaining.shift();
  label.textContent = title;
  label.style.paddingLeft = `${document.querySelector(target).getBoundingClientRect().x}px`;
};
window.entrant = {
  start(steps) {
    remaining = [...steps];
    label.style.cssText = 'position: fixed; inset: 0; background: #000c; color: #fff';
    document.body.append(label);
    next();
  },
  next,
};
