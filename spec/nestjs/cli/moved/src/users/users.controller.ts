import { Body, Controller, Delete, Get, Param, Patch, Post, Put } from "@nestjs/common";
import { t } from "classlike";
import { JsonMergePatch, JsonParam, JsonResponse, MergePatch } from "classlike/nestjs";
import { CreateUserDto } from "./dto/create-user.dto";
import { UpdateUserDto } from "./dto/update-user.dto";
import { UserSummaryDto } from "./dto/user-summary.dto";
import { Note } from "./entities/note.entity";
import { User } from "./entities/user.entity";
import { UsersService } from "./users.service";

@Controller("users")
export class UsersController {
  constructor(private readonly usersService: UsersService) {}

  @Post()
  create(@Body() createUserDto: CreateUserDto) {
    return this.usersService.create(createUserDto);
  }

  @Get()
  @JsonResponse([UserSummaryDto])
  findAll() {
    return this.usersService.findAll();
  }

  @Get(":id")
  findOne(@Param("id") id: string) {
    return this.usersService.findOne(+id);
  }

  @Put(":id")
  async assign(@JsonParam("id", t.int()) id: number, @Body() updateUserDto: UpdateUserDto) {
    return this.usersService.save(
      Object.assign(await this.usersService.findOne(id), updateUserDto),
    );
  }

  @Patch(":id")
  async update(
    @JsonParam("id", t.int()) id: number,
    @JsonMergePatch(User) patch: MergePatch<User>,
  ) {
    return this.usersService.save(patch.applyTo(await this.usersService.findOne(id)));
  }

  @Post(":id/notes")
  addNote(@JsonParam("id", t.int()) id: number, @Body() note: Note) {
    return this.usersService.addNote(id, note);
  }

  @Delete(":id")
  @JsonResponse(User)
  remove(@JsonParam("id", t.int()) id: number) {
    return this.usersService.remove(id);
  }
}
