// An admin with react-admin's defaults, which include a hash router. `window.isRedesigned` renames its Save button.
import fakeDataProvider from 'ra-data-fakerest';
import {
  Admin,
  Create,
  DataTable,
  Edit,
  EditButton,
  Layout,
  List,
  Resource,
  SaveButton,
  SimpleForm,
  TextInput,
  Toolbar,
  useNavigate,
} from 'react-admin';
import { createRoot } from 'react-dom/client';

const dataProvider = fakeDataProvider({
  orders: [
    { id: 1, customer: 'Marisol Quintero', item: 'Walnut desk' },
    { id: 2, customer: 'Tobias Ekwueme', item: 'Copper kettle' },
    { id: 3, customer: 'Ingrid Halvorsen', item: 'Linen curtains' },
  ],
  suppliers: [
    { id: 1, name: 'Brightwater Joinery' },
    { id: 2, name: 'Kestrel Metalworks' },
  ],
});

/** Tells the server of each press of Save, before anything else can happen. */
function noteSave() {
  const request = new XMLHttpRequest();
  request.open('GET', 'saved', false);
  request.send();
}

const OrderForm = () => (
  <SimpleForm
    toolbar={
      <Toolbar>
        {window.isRedesigned ? (
          <SaveButton id="place-order" label="Place order" onClick={noteSave} />
        ) : (
          <SaveButton id="save" onClick={noteSave} />
        )}
      </Toolbar>
    }
  >
    <TextInput source="customer" />
    <TextInput source="item" />
  </SimpleForm>
);

const Orders = () => (
  <List>
    <DataTable>
      <DataTable.Col source="customer" />
      <DataTable.Col source="item" />
      <DataTable.Col>
        <EditButton />
      </DataTable.Col>
    </DataTable>
  </List>
);

const Suppliers = () => (
  <List>
    <DataTable>
      <DataTable.Col source="name" />
    </DataTable>
  </List>
);

function LayoutWithRouter(props) {
  window.routerNavigate = useNavigate();
  return <Layout {...props} />;
}

createRoot(document.querySelector('#app')).render(
  <Admin dataProvider={dataProvider} layout={LayoutWithRouter} disableTelemetry>
    <Resource
      name="orders"
      recordRepresentation="customer"
      list={Orders}
      create={
        <Create>
          <OrderForm />
        </Create>
      }
      edit={
        <Edit>
          <OrderForm />
        </Edit>
      }
    />
    <Resource name="suppliers" list={Suppliers} />
  </Admin>,
);
