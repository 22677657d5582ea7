// Each kind of study, by its route: what it asks, the fields of its form, and the request that those make.
// `fields` gets what the cohort offers. `body` gets the form's `one(name)` and `all(name)`, and the selection.
import { count, words } from './dom.js';
import { checkbox, checkboxes, input, select } from './forms.js';

const SIGNALS = ['glucose', 'speed', 'acceleration'].map((signal) => [signal, signal]);
const MEAL_TYPES = ['BREAKFAST', 'LUNCH', 'DINNER', 'SNACK', 'OTHER'].map((type) => [type, words(type)]);

const choices = (variables) => variables.map((variable) => [variable.name, `${variable.name} (${variable.members})`]);
const isBinary = (variable) => variable.values?.length === 2;
const usable = (variables) => variables.filter((variable) => variable.numeric || variable.values);
const outcomes = (variables) => variables.filter((variable) => variable.numeric || isBinary(variable));
const chosen = (label, name, options) => select(label, name, [['', 'Choose…'], ...options], { required: true });
const optional = (label, name, options, hint) => select(label, name, [['', 'None'], ...options], { hint });
const signal = () => select('Distribution of', 'signal', SIGNALS);
const samePerson = (variables) => optional('Same person', 'groupBy', choices(variables), 'If people have several recordings');
const repeats = () => input('Repeats of cross-validation', 'repeats', { type: 'number', min: 1, max: 50, value: 10, required: true });
const curves = ({ one }, selection) => ({ signal: one('signal'), selection });

const treatmentChoices = (treatments) => treatments.map((treatment) =>
  [treatment.name, `${treatment.name}${treatment.dish ? ' g' : ''}: ${treatment.mealTypes.map(words).join(', ')} of ${count(treatment.subjects, 'subject')}`]);

export const KINDS = {
  ladders: {
    title: 'Glucodensity ladder',
    about: 'Do the distributions of glucose, speed and acceleration predict an outcome better than simple measures?',
    fields: ({ variables }) => [checkboxes('Outcomes', 'outcomes', choices(outcomes(variables))),
      checkboxes('Covariates', 'covariates', choices(usable(variables))), repeats(), samePerson(variables)],
    body: ({ one, all }, selection) =>
      ({ outcomes: all('outcomes'), covariates: all('covariates'), repeats: Number(one('repeats')), groupBy: one('groupBy'), selection }),
  },
  trials: {
    title: 'Crossover trial',
    about: 'Does the glucose response differ between test foods?',
    needsTreatments: true,
    fields: ({ treatments }) => [chosen('Control', 'control', treatmentChoices(treatments)),
      select('Response', 'response', [['IAUC', 'Area (iAUC)'], ['ICMAX', 'Peak (iCmax)']]),
      select('Measured from', 'baseline', [['AT_MEAL', 'The value at the meal'], ['CGB', 'The 24 h baseline'], ['HALF_HOUR', 'The half hour before']]),
      checkbox('Allow for the order of visits', 'periodEffect'), checkboxes('Only these meals, if any are ticked', 'mealTypes', MEAL_TYPES)],
    body: ({ one, all }, selection) => ({
      control: one('control'), response: one('response'), baseline: one('baseline'), periodEffect: Boolean(one('periodEffect')), mealTypes: all('mealTypes'), selection,
    }),
  },
  'outcome-models': {
    title: 'Outcome model',
    about: 'Train one model of an outcome, to predict it for other subjects.',
    fields: ({ variables }) => [chosen('Outcome', 'outcome', choices(outcomes(variables))), repeats(), samePerson(variables),
      checkboxes('Covariates', 'covariates', choices(usable(variables))), checkboxes('Distributions', 'signals', SIGNALS, ['glucose'])],
    body: ({ one, all }, selection, { variables }) => ({
      outcome: one('outcome'),
      family: variables.some((variable) => variable.name === one('outcome') && isBinary(variable)) ? 'BINOMIAL' : 'GAUSSIAN',
      covariates: all('covariates'), signals: all('signals'), repeats: Number(one('repeats')), groupBy: one('groupBy'), selection,
    }),
  },
  'group-tests': {
    title: 'Test of two groups',
    about: 'Do two groups differ in their distributions?',
    fields: ({ variables }) => [chosen('Groups', 'groups', variables.filter((variable) => variable.values?.length <= 6).flatMap(({ name, values }) =>
      values.flatMap((first, i) => values.slice(i + 1).map((second) => [JSON.stringify([name, first, second]), `${name}: ${first} against ${second}`])))), signal()],
    body: (form, selection) => {
      const [groupBy, ...groups] = JSON.parse(form.one('groups') ?? '[]');
      return { groupBy, groups, curves: curves(form, selection) };
    },
  },
  clusterings: {
    title: 'Clusters',
    about: 'Divide the cohort by the shape of its distributions.',
    fields: () => [input('Clusters', 'clusters', { type: 'number', min: 2, max: 20, value: 3, required: true }), signal()],
    body: (form, selection) => ({ clusters: Number(form.one('clusters')), curves: curves(form, selection) }),
  },
  'kernel-models': {
    title: 'Kernel model',
    about: 'Predict a number from a distribution alone, by the subjects who are most alike.',
    fields: ({ variables }) => [chosen('Outcome', 'outcome', choices(variables.filter((variable) => variable.numeric))), signal(), samePerson(variables)],
    body: (form, selection) => ({ outcome: form.one('outcome'), groupBy: form.one('groupBy'), curves: curves(form, selection) }),
  },
  'distribution-models': {
    title: 'Distribution model',
    about: 'How does the distribution of glucose depend on covariates?',
    fields: ({ variables }) => [checkboxes('Covariates', 'covariates', choices(usable(variables))), signal()],
    body: (form, selection) => ({ covariates: form.all('covariates'), curves: curves(form, selection) }),
  },
  'homeostasis-studies': {
    title: 'Homeostasis study',
    about: 'How strongly is glucose brought back after a peak, and what does that go with?',
    fields: ({ variables }) => [checkboxes('Compare by', 'compareBy', choices(usable(variables)))],
    body: ({ all }, selection) => ({ compareBy: all('compareBy'), selection }),
  },
  'baseline-studies': {
    title: 'Baseline study',
    about: 'Can the 24 h baseline stand in for the value at the meal, and how large must a trial be?',
    needsTreatments: true,
    fields: ({ variables, treatments }) => [optional('By group', 'groupBy', choices(variables.filter((variable) => variable.values))),
      optional('Size a trial from', 'control', treatmentChoices(treatments), 'Otherwise from all meals'), checkboxes('Meals', 'mealTypes', MEAL_TYPES, ['BREAKFAST'])],
    body: ({ one, all }, selection) => ({ groupBy: one('groupBy'), control: one('control'), mealTypes: all('mealTypes'), selection }),
  },
  'response-models': {
    title: 'Meal response model',
    about: 'Predict how far a meal raises a person’s glucose.',
    fields: () => [],
    body: (form, selection) => ({ selection }),
  },
  'ccr-models': {
    title: 'Carbohydrate ratio model',
    about: 'Tell a meal’s share of carbohydrate from its glucose response.',
    fields: () => [select('Recipe', 'preset', [['BEST', 'Best'], ['QUICK', 'Quick'], ['PAPER', 'The paper’s, which takes minutes']]),
      checkboxes('Meals', 'mealTypes', MEAL_TYPES, ['BREAKFAST', 'LUNCH'])],
    body: ({ one, all }, selection) => ({ preset: one('preset'), mealTypes: all('mealTypes'), selection }),
  },
};

export const studyTitle = (study) => KINDS[study.path.split('/')[3]].title;
