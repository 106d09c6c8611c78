import { Dialog, DropdownMenu, Select as RadixSelect } from 'radix-ui';
import { createRoot } from 'react-dom/client';
import { COMMANDS, note, SIZES } from './shared.js';

const panel = { background: 'white', padding: 12, boxShadow: '0 2px 12px #0004' };
const item = { padding: '6px 24px' };

const Select = () => (
  <RadixSelect.Root defaultValue="Small" onValueChange={note}>
    <RadixSelect.Trigger style={{ width: '100%', padding: 8 }}>
      <RadixSelect.Value />
    </RadixSelect.Trigger>
    <RadixSelect.Portal>
      <RadixSelect.Content style={panel}>
        <RadixSelect.Viewport>
          {SIZES.map((size) => (
            <RadixSelect.Item key={size} value={size} style={item}>
              <RadixSelect.ItemText>{size}</RadixSelect.ItemText>
            </RadixSelect.Item>
          ))}
        </RadixSelect.Viewport>
      </RadixSelect.Content>
    </RadixSelect.Portal>
  </RadixSelect.Root>
);

const Modal = ({ opener, action, place, children }) => (
  <Dialog.Root>
    <Dialog.Trigger>{opener}</Dialog.Trigger>
    <Dialog.Portal>
      <Dialog.Overlay style={{ position: 'fixed', inset: 0, background: '#0006' }} />
      <Dialog.Content
        aria-describedby={undefined}
        style={{ ...panel, position: 'fixed', width: 280, ...place }}
      >
        <Dialog.Title>The order</Dialog.Title>
        {children}
        <Dialog.Close onClick={() => note(action)}>{action}</Dialog.Close>
      </Dialog.Content>
    </Dialog.Portal>
  </Dialog.Root>
);

createRoot(document.getElementById('app')).render(
  <>
    <div id="select">
      <Select />
    </div>
    <div id="menu">
      <DropdownMenu.Root>
        <DropdownMenu.Trigger>More</DropdownMenu.Trigger>
        <DropdownMenu.Portal>
          <DropdownMenu.Content style={panel}>
            {COMMANDS.map((command) => (
              <DropdownMenu.Item key={command} style={item} onSelect={() => note(command)}>
                {command}
              </DropdownMenu.Item>
            ))}
            <DropdownMenu.Sub>
              <DropdownMenu.SubTrigger style={item}>Send to</DropdownMenu.SubTrigger>
              <DropdownMenu.Portal>
                <DropdownMenu.SubContent style={panel}>
                  <DropdownMenu.Item style={item}>Printer</DropdownMenu.Item>
                </DropdownMenu.SubContent>
              </DropdownMenu.Portal>
            </DropdownMenu.Sub>
          </DropdownMenu.Content>
        </DropdownMenu.Portal>
      </DropdownMenu.Root>
    </div>
    <div id="dialog">
      <Modal opener="Edit" action="Confirm" place={{ left: '50%', top: '50%', translate: '-50% -50%' }}>
        <input id="name" />
        <div id="inner" style={{ margin: '24px 0' }}>
          <Select />
        </div>
      </Modal>
    </div>
    <div id="drawer">
      <Modal opener="Filters" action="Apply" place={{ inset: '0 0 0 auto' }} />
    </div>
  </>,
);
