import * as Mui from '@mui/material';
import { AdapterDayjs } from '@mui/x-date-pickers/AdapterDayjs';
import { DatePicker } from '@mui/x-date-pickers/DatePicker';
import { LocalizationProvider } from '@mui/x-date-pickers/LocalizationProvider';
import dayjs from 'dayjs';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { CITIES, COMMANDS, FIRST_DATE, note, SIZES } from './shared.js';

const Select = () => (
  <Mui.Select fullWidth defaultValue="Small" onChange={({ target }) => note(target.value)}>
    {SIZES.map((size) => (
      <Mui.MenuItem key={size} value={size}>
        {size}
      </Mui.MenuItem>
    ))}
  </Mui.Select>
);

function App() {
  const [anchor, setAnchor] = useState(null);
  const [open, setOpen] = useState();
  const finish = (value) => () => {
    if (value) note(value);
    setOpen();
    setAnchor(null);
  };
  return (
    <LocalizationProvider dateAdapter={AdapterDayjs}>
      <div id="select">
        <Select />
      </div>
      <div id="combobox">
        <Mui.Autocomplete
          options={CITIES}
          onChange={(_, city) => note(city)}
          renderInput={(field) => <Mui.TextField {...field} label="City" />}
        />
      </div>
      <div id="date">
        <DatePicker defaultValue={dayjs(FIRST_DATE)} onChange={(day) => note(`${day.date()}`)} />
      </div>
      <div id="menu">
        <Mui.Button onClick={({ currentTarget }) => setAnchor(currentTarget)}>More</Mui.Button>
      </div>
      <div id="dialog">
        <Mui.Button onClick={() => setOpen('dialog')}>Edit</Mui.Button>
      </div>
      <div id="drawer">
        <Mui.Button onClick={() => setOpen('drawer')}>Filters</Mui.Button>
      </div>
      <Mui.Menu anchorEl={anchor} open={!!anchor} onClose={finish()}>
        {COMMANDS.map((command) => (
          <Mui.MenuItem key={command} onClick={finish(command)}>
            {command}
          </Mui.MenuItem>
        ))}
      </Mui.Menu>
      <Mui.Dialog open={open === 'dialog'} onClose={finish()}>
        <Mui.DialogTitle>The order</Mui.DialogTitle>
        <Mui.DialogContent>
          <Mui.TextField id="name" label="Name" margin="normal" />
          <div id="inner">
            <Select />
          </div>
        </Mui.DialogContent>
        <Mui.Button onClick={finish('Confirm')}>Confirm</Mui.Button>
      </Mui.Dialog>
      <Mui.Drawer anchor="right" open={open === 'drawer'} onClose={finish()}>
        <Mui.Button sx={{ m: 10 }} onClick={finish('Apply')}>
          Apply
        </Mui.Button>
      </Mui.Drawer>
    </LocalizationProvider>
  );
}

createRoot(document.getElementById('app')).render(<App />);
