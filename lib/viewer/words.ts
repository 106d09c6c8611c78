import type { DemoLabels } from '../demo/types.js';
import { bestFor, normal } from '../format/locale.js';
import { localeFor } from '../format/words.js';
import { DEFAULT_LABELS } from '../tour/steps.js';
import type { Labels } from '../tour/types.js';
import type { ClickThrough } from './types.js';

export type Words = Labels & Partial<DemoLabels> & { again: string };

/** The words that only the viewer needs. They are not in lib/locales, so that no app has to load them. */
const OWN_WORDS = {
  en: ['Start again', 'Play', 'Pause', 'Speed'],
  ar: ['البدء من جديد', 'تشغيل', 'إيقاف مؤقت', 'السرعة'],
  cs: ['Začít znovu', 'Přehrát', 'Pozastavit', 'Rychlost'],
  da: ['Start forfra', 'Afspil', 'Pause', 'Hastighed'],
  de: ['Von vorn beginnen', 'Abspielen', 'Pause', 'Geschwindigkeit'],
  es: ['Volver a empezar', 'Reproducir', 'Pausar', 'Velocidad'],
  fa: ['شروع دوباره', 'پخش', 'مکث', 'سرعت'],
  fi: ['Aloita alusta', 'Toista', 'Keskeytä', 'Nopeus'],
  fr: ['Recommencer', 'Lire', 'Pause', 'Vitesse'],
  he: ['התחלה מחדש', 'הפעלה', 'השהיה', 'מהירות'],
  hi: ['फिर से शुरू करें', 'चलाएँ', 'रोकें', 'गति'],
  id: ['Mulai lagi', 'Putar', 'Jeda', 'Kecepatan'],
  it: ['Ricomincia', 'Riproduci', 'Pausa', 'Velocità'],
  ja: ['最初から見る', '再生', '一時停止', '速度'],
  ko: ['다시 시작', '재생', '일시중지', '속도'],
  nl: ['Opnieuw beginnen', 'Afspelen', 'Pauzeren', 'Snelheid'],
  pl: ['Zacznij od nowa', 'Odtwórz', 'Wstrzymaj', 'Szybkość'],
  pt: ['Recomeçar', 'Reproduzir', 'Pausar', 'Velocidade'],
  ru: ['Начать заново', 'Воспроизвести', 'Пауза', 'Скорость'],
  sv: ['Börja om', 'Spela upp', 'Pausa', 'Hastighet'],
  tr: ['Baştan başla', 'Oynat', 'Duraklat', 'Hız'],
  uk: ['Почати знову', 'Відтворити', 'Пауза', 'Швидкість'],
  'zh-hans': ['重新开始', '播放', '暂停', '速度'],
  'zh-hant': ['重新開始', '播放', '暫停', '速度'],
} as const;

export function wordsOf({ language, labels, title }: ClickThrough): Words {
  const at = bestFor(normal(language), Object.keys(OWN_WORDS));
  const [again, play, pause, speed] = Object.values(OWN_WORDS)[at] ?? OWN_WORDS.en;
  const locale = at > 0 ? localeFor(language) : undefined;
  const tour = { ...DEFAULT_LABELS, ...locale?.tour };
  const bar = locale && { transport: title, previous: tour.back, following: tour.next };
  const track = locale?.stepper.steps;
  return { ...tour, ...bar, ...(track && { track }), again, play, pause, speed, ...labels };
}

export function isRightToLeft(language: string): boolean {
  return /^(ar|ckb|dv|fa|he|iw|ps|sd|ug|ur|yi)(-|$)|-(arab|hebr)(-|$)/.test(normal(language));
}
