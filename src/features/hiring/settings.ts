import { email, yesNo } from '../../engine/fields/text-types.ts';
import { setting } from '../../engine/office/setting.ts';

export const ageAndGender = setting<boolean>({
  key: 'hiring-age-gender',
  summary: 'Whether a job may ask for an age or a gender, which is unlawful in many places',
  type: { ...yesNo, example: 'on', choices: ['on', 'off'], show: (isOn) => [isOn ? 'on' : 'off'] },
  fallback: false,
});

export const applicationsTo = setting<string | null>({
  key: 'hiring-email',
  summary: 'Where a published job tells people to apply',
  type: email,
  fallback: null,
});
