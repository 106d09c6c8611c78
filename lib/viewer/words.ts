import type { DemoLabels } from '../demo/types.js';
import { bestFor, normal } from '../format/locale.js';
import { localeFor } from '../format/words.js';
import { DEFAULT_LABELS } from '../tour/steps.js';
import type { Labels } from '../tour/types.js';
import type { ClickThrough } from './types.js';

export type Words = Labels & Partial<DemoLabels> & Record<'end' | 'again', string>;

/** The words that only the viewer needs. They are not in lib/locales, so that no app has to load them. */
const OWN_WORDS = {
  en: ['End of the demo', 'Start again', 'Play', 'Pause', 'Speed'],
  ar: ['نهاية العرض', 'البدء من جديد', 'تشغيل', 'إيقاف مؤقت', 'السرعة'],
  cs: ['Konec ukázky', 'Začít znovu', 'Přehrát', 'Pozastavit', 'Rychlost'],
  da: ['Demoen er slut', 'Start forfra', 'Afspil', 'Pause', 'Hastighed'],
  de: ['Ende der Demo', 'Von vorn beginnen', 'Abspielen', 'Pause', 'Geschwindigkeit'],
  es: ['Fin de la demo', 'Volver a empezar', 'Reproducir', 'Pausar', 'Velocidad'],
  fa: ['پایان نمایش', 'شروع دوباره', 'پخش', 'مکث', 'سرعت'],
  fi: ['Esittely päättyi', 'Aloita alusta', 'Toista', 'Keskeytä', 'Nopeus'],
  fr: ['Fin de la démo', 'Recommencer', 'Lire', 'Pause', 'Vitesse'],
  he: ['סוף ההדגמה', 'התחלה מחדש', 'הפעלה', 'השהיה', 'מהירות'],
  hi: ['डेमो समाप्त', 'फिर से शुरू करें', 'चलाएँ', 'रोकें', 'गति'],
  id: ['Demo selesai', 'Mulai lagi', 'Putar', 'Jeda', 'Kecepatan'],
  it: ['Fine della demo', 'Ricomincia', 'Riproduci', 'Pausa', 'Velocità'],
  ja: ['デモは以上です', '最初から見る', '再生', '一時停止', '速度'],
  ko: ['데모가 끝났습니다', '다시 시작', '재생', '일시중지', '속도'],
  nl: ['Einde van de demo', 'Opnieuw beginnen', 'Afspelen', 'Pauzeren', 'Snelheid'],
  pl: ['Koniec prezentacji', 'Zacznij od nowa', 'Odtwórz', 'Wstrzymaj', 'Szybkość'],
  pt: ['Fim da demonstração', 'Recomeçar', 'Reproduzir', 'Pausar', 'Velocidade'],
  ru: ['Конец демонстрации', 'Начать заново', 'Воспроизвести', 'Пауза', 'Скорость'],
  sv: ['Demon är slut', 'Börja om', 'Spela upp', 'Pausa', 'Hastighet'],
  tr: ['Demo sona erdi', 'Baştan başla', 'Oynat', 'Duraklat', 'Hız'],
  uk: ['Кінець демонстрації', 'Почати знову', 'Відтворити', 'Пауза', 'Швидкість'],
  'zh-hans': ['演示结束', '重新开始', '播放', '暂停', '速度'],
  'zh-hant': ['示範結束', '重新開始', '播放', '暫停', '速度'],
} as const;

export function wordsOf({ language, labels, title }: ClickThrough): Words {
  const at = bestFor(normal(language), Object.keys(OWN_WORDS));
  const [end, again, play, pause, speed] = Object.values(OWN_WORDS)[at] ?? OWN_WORDS.en;
  const locale = at > 0 ? localeFor(language) : undefined;
  const tour = { ...DEFAULT_LABELS, ...locale?.tour };
  const bar = locale && { transport: title, previous: tour.back, following: tour.next };
  const track = locale?.stepper.steps;
  return { ...tour, ...bar, ...(track && { track }), end, again, play, pause, speed, ...labels };
}

export function isRightToLeft(language: string): boolean {
  return /^(ar|ckb|dv|fa|he|iw|ps|sd|ug|ur|yi)(-|$)|-(arab|hebr)(-|$)/.test(normal(language));
}
