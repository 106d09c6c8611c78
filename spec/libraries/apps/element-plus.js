import 'element-plus/dist/index.css';
import ElementPlus from 'element-plus';
import { createApp } from 'vue/dist/vue.esm-bundler.js';
import { CITIES, COMMANDS, FIRST_DATE, note, SIZES } from './shared.js';

const select = (model) => `<el-select v-model="${model}" @change="note">
  <el-option v-for="size in SIZES" :key="size" :value="size" /></el-select>`;

createApp({
  data: () => ({
    SIZES,
    COMMANDS,
    size: 'Small',
    inner: 'Small',
    city: '',
    name: '',
    day: FIRST_DATE,
    dialog: false,
    drawer: false,
  }),
  methods: {
    note,
    suggest: (typed, answer) =>
      answer(CITIES.filter((city) => city.startsWith(typed)).map((value) => ({ value }))),
  },
  template: `
    <div id="select">${select('size')}</div>
    <div id="combobox"><el-autocomplete v-model="city" :fetch-suggestions="suggest" :debounce="0" @select="note($event.value)" /></div>
    <div id="date"><el-date-picker v-model="day" value-format="YYYY-MM-DD" @change="note($event.slice(-2))" /></div>
    <div id="menu"><el-dropdown trigger="click" @command="note"><el-button>More</el-button>
      <template #dropdown><el-dropdown-menu>
        <el-dropdown-item v-for="command in COMMANDS" :key="command" :command="command">{{ command }}</el-dropdown-item>
      </el-dropdown-menu></template></el-dropdown></div>
    <div id="dialog"><el-button @click="dialog = true">Edit</el-button></div>
    <div id="drawer"><el-button @click="drawer = true">Filters</el-button></div>
    <el-dialog v-model="dialog" title="The order" width="400">
      <el-input id="name" v-model="name" />
      <div id="inner" style="margin: 24px 0">${select('inner')}</div>
      <el-button @click="note('Confirm'); dialog = false">Confirm</el-button>
    </el-dialog>
    <el-drawer v-model="drawer"><el-button @click="note('Apply'); drawer = false">Apply</el-button></el-drawer>`,
})
  .use(ElementPlus)
  .mount('#app');
