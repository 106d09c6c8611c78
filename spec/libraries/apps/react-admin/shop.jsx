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
  SelectInput,
  SimpleForm,
  TextInput,
  Toolbar,
  useNavigate,
} from 'react-admin';
import { i18nProvider } from './languages.js';

export const dataProvider = fakeDataProvider({
  orders: [
    { id: 1, customer: 'Marisol Quintero', item: 'Walnut desk', shipping: 'standard' },
    { id: 2, customer: 'Tobias Ekwueme', item: 'Copper kettle', shipping: 'express' },
    { id: 3, customer: 'Ingrid Halvorsen', item: 'Linen curtains', shipping: 'pickup' },
  ],
  suppliers: [
    { id: 1, name: 'Brightwater Joinery' },
    { id: 2, name: 'Kestrel Metalworks' },
  ],
});

const SHIPPING = ['standard', 'express', 'pickup'].map((id) => ({ id, name: `shipping.${id}` }));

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
    <SelectInput source="shipping" choices={SHIPPING} />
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

export const Shop = (props) => (
  <Admin
    dataProvider={dataProvider}
    i18nProvider={i18nProvider}
    layout={LayoutWithRouter}
    disableTelemetry
    {...props}
  >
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
  </Admin>
);
