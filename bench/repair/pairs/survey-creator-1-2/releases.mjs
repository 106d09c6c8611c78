import { hostPage } from '../../pages/host-page.mjs';

const page = hostPage('Survey Creator', 'margin: 0', '<div id="creator" style="height: 100vh"></div>');

const SURVEY = JSON.stringify({
  title: 'Library survey',
  pages: [
    {
      name: 'page1',
      elements: [
        { type: 'text', name: 'name', title: 'What is your name?' },
        {
          type: 'radiogroup',
          name: 'visits',
          title: 'How often do you visit?',
          choices: ['Weekly', 'Monthly'],
        },
      ],
    },
  ],
});
const OPTIONS = '{ showLogicTab: true, showTranslationTab: true }';
const fill = `creator.JSON = ${SURVEY};`;

export const releases = {
  'survey-creator@1.12.67': {
    copies: {
      '/knockout/': ['knockout@3.5.1', 'build/output'],
      '/survey/': ['survey-knockout@1.12.67'],
      '/bootstrap/': ['bootstrap@3.4.1', 'dist'],
    },
    index: page(
      ['/bootstrap/css/bootstrap.min.css', '/survey/survey.min.css', '/survey-creator.min.css'],
      ['/knockout/knockout-latest.js', '/survey/survey.ko.min.js', '/survey-creator.min.js'],
      `const creator = new SurveyCreator.SurveyCreator('creator', ${OPTIONS}); ${fill}`,
    ),
  },
  'survey-creator-knockout@1.12.67': {
    copies: {
      '/knockout/': ['knockout@3.5.1', 'build/output'],
      '/core/': ['survey-core@1.12.67'],
      '/ui/': ['survey-knockout-ui@1.12.67'],
      '/creator/': ['survey-creator-core@1.12.67'],
    },
    index: page(
      ['/core/defaultV2.min.css', '/creator/survey-creator-core.min.css'],
      [
        '/knockout/knockout-latest.js',
        '/core/survey.core.min.js',
        '/ui/survey-knockout-ui.min.js',
        '/creator/survey-creator-core.min.js',
        '/survey-creator-knockout.min.js',
      ],
      `const creator = new SurveyCreator.SurveyCreator(${OPTIONS}); ${fill} creator.render('creator');`,
    ),
  },
};
