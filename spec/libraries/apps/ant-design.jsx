import * as Ant from 'antd';
import dayjs from 'dayjs';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { CITIES, COMMANDS, FIRST_DATE, note, SIZES } from './shared.js';

const optionsOf = (values) => values.map((value) => ({ value }));
const wide = { width: '100%' };

const Select = () => (
  <Ant.Select style={wide} defaultValue="Small" options={optionsOf(SIZES)} onChange={(size) => note(size)} />
);

function App() {
  const [open, setOpen] = useState();
  const finish = (value) => () => {
    if (value) note(value);
    setOpen();
  };
  const menu = { items: COMMANDS.map((key) => ({ key, label: key })), onClick: ({ key }) => note(key) };
  return (
    <>
      <div id="select">
        <Select />
      </div>
      <div id="combobox">
        <Ant.AutoComplete
          style={wide}
          options={optionsOf(CITIES)}
          showSearch={{ filterOption: true }}
          onSelect={(city) => note(city)}
        />
      </div>
      <div id="date">
        <Ant.DatePicker
          style={wide}
          defaultValue={dayjs(FIRST_DATE)}
          onChange={(day) => note(`${day.date()}`)}
        />
      </div>
      <div id="menu">
        <Ant.Dropdown menu={menu} trigger={['click']} autoFocus>
          <Ant.Button>More</Ant.Button>
        </Ant.Dropdown>
      </div>
      <div id="dialog">
        <Ant.Button onClick={() => setOpen('dialog')}>Edit</Ant.Button>
      </div>
      <div id="drawer">
        <Ant.Button onClick={() => setOpen('drawer')}>Filters</Ant.Button>
      </div>
      <Ant.Modal
        title="The order"
        okText="Confirm"
        open={open === 'dialog'}
        onOk={finish('Confirm')}
        onCancel={finish()}
      >
        <Ant.Input id="name" style={{ marginBottom: 24 }} />
        <div id="inner">
          <Select />
        </div>
      </Ant.Modal>
      <Ant.Drawer open={open === 'drawer'} onClose={finish()}>
        <Ant.Button onClick={finish('Apply')}>Apply</Ant.Button>
      </Ant.Drawer>
    </>
  );
}

createRoot(document.getElementById('app')).render(<App />);
