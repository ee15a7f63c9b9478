export const sampleReminders = [
  'remind #office every weekday at 9:15 "Stand-up"',
  'remind #office every Friday at 4pm "Timesheets, please"',
  'remind me tomorrow at 11:00 to call the landlord',
];
