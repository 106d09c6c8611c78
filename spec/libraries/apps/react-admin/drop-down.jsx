import Button from '@mui/material/Button';
import Menu from '@mui/material/Menu';
import MenuItem from '@mui/material/MenuItem';
import { useState } from 'react';
import { useTranslate } from 'react-admin';

/** A menu for the app bar. Each of its `items` has an `id` and a `title`. */
export function DropDown({ name, items, onChoose }) {
  const [anchor, setAnchor] = useState(null);
  const translate = useTranslate();
  const close = () => setAnchor(null);
  return (
    <>
      <Button id={name} color="inherit" aria-haspopup onClick={(event) => setAnchor(event.currentTarget)}>
        {translate(name)}
      </Button>
      <Menu anchorEl={anchor} open={!!anchor} onClose={close} onClick={close}>
        {items.map(({ id, title }) => (
          <MenuItem key={id} onClick={() => onChoose(id)}>
            {title}
          </MenuItem>
        ))}
      </Menu>
    </>
  );
}
