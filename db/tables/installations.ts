import type { Generated } from 'kysely';

export interface InstallationTables {
  installations: {
    team_id: string;
    team_name: string;
    bot_user_id: string;
    /** The bot token, encrypted with the operator's key. */
    sealed_token: Buffer;
    installed_at: Generated<Date>;
  };
}
