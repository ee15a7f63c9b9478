export const samplePlanning = [
  'group add name:Frisbee description:Sunday team member:me member:Ben member:Noor member:Ravi',
  'group add name:First aid refresher code:FA101 semester:1 member:Mia member:Chloé tag:training',
  'event add title:Weekly planning when:every Monday at 10:00 end:10:45 location:Room 1 with:Mia with:Hana',
  'event add title:Quarterly review when:tomorrow at 15:00 end:90 minutes location:Board room with:Femi priority:high',
  'event add title:Practice when:every Sunday at 10:00 end:12:00 location:The green group:Frisbee',
  'event add title:Office open day when:in 4 days tag:social',
  'task add title:Order toner due:in 2 days assignee:Ben priority:high',
  'task add title:Sign the insurance renewal due:in 3 days',
  'digest on #office every weekday at 8:45',
];
