// Words that apps, and their icon sets, use for one and the same thing. They are English, as names in code mostly are.

/** The first of each line stands for the rest. They are compared by their stems, so "ordered" would take in "Orders". */
export const SYNONYMS: readonly string[] = [
  'add new create plus',
  'delete remove trash bin',
  'edit pencil pen',
  'search find magnifier',
  'setting preference config configuration gear cog',
  'menu hamburger',
  'notification alert bell',
  'message envelope',
  'fullscreen maximize',
  'show open view',
  'documentation doc',
  'average avg',
  'send submit',
  'user person',
  'close xmark × ✕',
  'refresh reload sync',
  'help question',
  'next ›',
  'previous prev ‹',
  'forgot forgotten lost',
  'more ellipsis kebab dot',
  'home house',
  'dashboard tachometer speedometer gauge',
  'save floppy',
  'copy clone duplicate',
  'print printer',
  'filter funnel',
  'image picture photo img',
  'email mail',
  'cart basket',
  'run execute play',
  'format prettify beautify',
  'chart graph',
  'information info',
  'arrow chevron angle caret',
  'heading header headline',
  'emoji emoticon smile smiley happy',
  'quote blockquote quotation',
  'link hyperlink chain',
  'bullet bulleted unordered ul',
  'strikethrough strike',
  'attach attachment paperclip',
  'color colour',
  'center centre',
  'favorite favourite',
  'video movie film',
  'phone telephone tel',
  'authorize authorise authenticate auth',
  'resize resizer splitter splitbar gutter',
  'thumbnail thumb',
  'pagination paginate pager paginator',
  'statistic stat',
  'quantity qty',
];

/** For what takes two words to say, and for icons whose names mean something else in a text. */
const PHRASES: [phrase: RegExp, plainer: string][] = [
  [/\b(?:log|sign)[ -]?(in|out)\b/g, 'log$1'],
  [/\bsign[ -]?up\b|\bcreate (an? |new )?account\b/g, 'register'],
  [/magnifying-glass/g, 'search'],
  [/\b(fa|bi|ti|mdi|icon)-(comments?|chat)(-text|-dots)?/g, 'message'],
  [/\b(status|menu|title)bar/g, '$1 bar'],
  [/\bordered[ -]list|\bol\b/g, 'numbered list'],
  [/\be-mail/g, 'email'],
  [/full[ -]screen|expand-arrows/g, 'fullscreen'],
  [/arrows?-(clockwise|repeat|rotate)/g, 'refresh'],
  [/\b((arrow|chevron|angle|caret)-double|angles|chevrons)-(left|right)\b/g, 'double $&'],
  [/\b(arrow|chevron|angle|caret)s?(-double)?-left\b|\bleft(-single)?-(arrow|chevron)/g, 'previous'],
  [/\b(arrow|chevron|angle|caret)s?(-double)?-right\b|\bright(-single)?-(arrow|chevron)/g, 'next'],
  [/\bside[ -]?(panel|nav|bar)\b/g, 'sidebar'],
  [/\(\S*(ctrl|cmd|shift|⌘)\S*\)|(\b(ctrl|cmd|meta|shift|alt)|⌘)\+\S+/g, ''],
  [/\b(fa-bars|bi-list)(?![\w-])/g, 'menu'],
  [/\bfa-times\b/g, 'close'],
];

/** Most texts have none, and one search is much quicker than all the replacing. */
const ANY_PHRASE = new RegExp(PHRASES.map(([{ source }]) => source).join('|'));

export const inPlainerWords = (text: string): string =>
  ANY_PHRASE.test(text)
    ? PHRASES.reduce((rest, [phrase, plainer]) => rest.replace(phrase, plainer), text)
    : text;
