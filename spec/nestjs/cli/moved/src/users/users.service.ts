import { ConflictException, Injectable, NotFoundException } from "@nestjs/common";
import { InjectRepository } from "@nestjs/typeorm";
import { Repository } from "typeorm";
import { CreateUserDto } from "./dto/create-user.dto";
import { Note } from "./entities/note.entity";
import { User } from "./entities/user.entity";

@Injectable()
export class UsersService {
  constructor(
    @InjectRepository(User) private readonly users: Repository<User>,
    @InjectRepository(Note) private readonly notes: Repository<Note>,
  ) {}

  async create(dto: CreateUserDto) {
    const holder = await this.users.findOneBy({ email: dto.email });
    if (holder) throw new ConflictException({ holder });
    return this.users.save(this.users.create(dto));
  }

  findAll() {
    return this.users.find({ select: { id: true, email: true } });
  }

  async findOne(id: number) {
    const user = await this.users.findOne({ where: { id }, relations: { notes: true } });
    if (!user) throw new NotFoundException();
    return user;
  }

  save(user: User) {
    return this.users.save(user);
  }

  async addNote(id: number, note: Note) {
    await this.notes.save({ ...note, author: { id } });
    return this.notes.find({ where: { author: { id } }, relations: { author: true } });
  }

  async remove(id: number) {
    const user = await this.findOne(id);
    await this.users.delete(id);
    return { ...user };
  }
}
