import {
  type ArgumentMetadata,
  Body,
  Controller,
  createParamDecorator,
  ForbiddenException,
  Injectable,
  ParseArrayPipe,
  type PipeTransform,
  Post,
  type Provider,
  Scope,
  ValidationPipe,
} from "@nestjs/common";
import { APP_PIPE } from "@nestjs/core";
import { IsEmail, IsOptional } from "class-validator";
import { Prop, t } from "classlike";
import { JsonBody, JsonMapperModule } from "classlike/nestjs";
import { application } from "../server/application.js";
import { show } from "./models.js";

class Note {
  @Prop("note_size", t.int(), { optional: true }) size?: number;
  @Prop("e_mail", String, { optional: true }) @IsOptional() @IsEmail() email?: string;
}

const Sent = createParamDecorator((_, context) => context.switchToHttp().getRequest().body);
const Loaded = createParamDecorator(() => Object.assign(new Note(), { size: 7 }));
const forCustom = new ValidationPipe({ validateCustomDecorators: true });

@Controller()
class PipeController {
  @Post("note") note(@Body() note: Note) {
    return show(note);
  }
  @Post("declared") declared(@JsonBody(Note) note: Note) {
    return show(note);
  }
  @Post("items") items(@Body(new ParseArrayPipe({ items: Note })) notes: Note[]) {
    return show(...notes);
  }
  @Post("expected") expected(@Body(new ValidationPipe({ expectedType: Note })) note: unknown) {
    return show(note);
  }
  @Post("custom") custom(@Sent(forCustom) note: Note) {
    return show(note);
  }
  @Post("loaded") loaded(@Loaded(forCustom) note: Note) {
    return show(note);
  }
}

const STRIPPING = { whitelist: true, transform: true };

@Injectable()
class Forbidding extends ValidationPipe {
  constructor() {
    super(STRIPPING);
  }

  override async transform(value: unknown, argument: ArgumentMetadata) {
    const result = await super.transform(value, argument);
    if (result.size === 403) throw new ForbiddenException();
    return result;
  }
}

class Wrapper implements PipeTransform {
  private readonly inner = new ValidationPipe(STRIPPING);
  transform(value: unknown, argument: ArgumentMetadata) {
    return this.inner.transform(value, argument);
  }
}

/** Nothing can see its inner pipe at start-up. */
const closure = (options: object): PipeTransform => ({
  transform: (value, argument) => new ValidationPipe(options).transform(value, argument),
});

@Injectable({ scope: Scope.REQUEST })
class Scoped extends ValidationPipe {
  constructor() {
    super(STRIPPING);
  }
}

const metadata = { imports: [JsonMapperModule.forRoot()], controllers: [PipeController] };
const before = (pipe: object) =>
  application({ ...metadata, providers: [{ provide: APP_PIPE, ...pipe } as Provider] });
const after = (pipe: PipeTransform) =>
  application(metadata, { setUp: (app) => app.useGlobalPipes(pipe) });

export const plain = application(metadata);
export const subclassBefore = before({ useClass: Forbidding });
export const subclassAfter = after(new Forbidding());
export const wrapperBefore = before({ useClass: Wrapper });
export const wrapperAfter = after(new Wrapper());
export const closureBefore = before({ useValue: closure(STRIPPING) });
export const whitelistingClosureBefore = before({ useValue: closure({ whitelist: true }) });
export const closureAfter = after(closure(STRIPPING));
export const scopedClass = before({ useClass: Scoped, scope: Scope.REQUEST });
export const scopedFactory = before({
  useFactory: () => new ValidationPipe(STRIPPING),
  scope: Scope.REQUEST,
});
