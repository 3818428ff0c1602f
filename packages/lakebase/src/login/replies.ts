import { tokenFault } from '@lakeauth/core/internal';
import { includes, looseObject, refine, regex, string } from 'zod/mini';

// A NUL would end the name early in the login message, and what follows would be read as further settings.
const RoleName = string().check(regex(/^\P{Cc}+$/u));

export const CredentialReply = looseObject({
  token: string().check(refine((token) => !tokenFault(token))),
  expire_time: string().check(refine((time) => !Number.isNaN(Date.parse(time)))),
});

export const UserReply = looseObject({ userName: RoleName });

export const EmailClaims = looseObject({ sub: RoleName.check(includes('@')) });
